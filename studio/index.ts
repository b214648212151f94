export { type Studio, type StudioOptions, startStudio } from './start-studio.ts';
export { writePreview } from './write-preview.ts';
