// The door for what is loaded late. Each module here becomes a chunk of its own.
export const loadCheckSkins = () => import('./check/check-skins.ts');
export const loadCompileSheets = () => import('./standalone/compile-sheets.ts');
export const loadListSkins = () => import('./standalone/list-skins.ts');
export const loadMakeImage = () => import('./standalone/make-image.ts');
export const loadSkinBuild = () => import('./project/build.ts');
export const loadSkinWatch = () => import('./project/watch.ts');
