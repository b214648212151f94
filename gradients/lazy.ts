// The door for what is loaded late. Each module here becomes a chunk of its own.
export const loadImageCatalogue = () => import('./describe-image.ts');
