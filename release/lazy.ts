// The door for what is loaded late. Each module here becomes a chunk of its own.
export const loadLibraryRelease = () => import('./libraries/release-library.ts');
export const loadSkinRelease = () => import('./skins/release-skins.ts');
