import { run } from 'skinsmith/app';

await run(new URL('./app.ts', import.meta.url));
