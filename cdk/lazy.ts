// The door for what is loaded late. Each module here becomes a chunk of its own.
export const loadLibraryBuild = () => import('./build-library.ts');
export const loadLibraryReader = () => import('./config/read-library.ts');
