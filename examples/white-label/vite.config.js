import tailwind from '@tailwindcss/vite';
import skinsmith from 'skinsmith/vite';

export default { plugins: [skinsmith({ project: 'brands' }), tailwind()] };
