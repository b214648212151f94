// The door for what is loaded late. Each module here becomes a chunk of its own.
export const loadCreateComponent = () => import('./cdk/create-component.ts');
export const loadCreateLibrary = () => import('./cdk/create-library.ts');
export const loadCreateSkin = () => import('./skin/create-skin.ts');
export const loadCreateApp = () => import('./app/create-app.ts');
export const loadCreateEntity = () => import('./app/create-entity.ts');
