// The door for what is loaded late. Each module here becomes a chunk of its own.
export const loadPreview = () => import('./write-preview.ts');
export const loadStudio = () => import('./start-studio.ts');
