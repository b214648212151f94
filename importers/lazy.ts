// The door for what is loaded late. Each module here becomes a chunk of its own.
export const loadImportComponents = () => import('./cdk/import-components.ts');
export const loadImportSkins = () => import('./richfaces/import-skins.ts');
export const loadImportDatabase = () => import('./database/import-database.ts');
export const loadImportPages = () => import('./seam/import-pages.ts');
