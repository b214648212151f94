export { type Action, sendAction } from './send-action.ts';
export { type UpdateOptions, updateRegions } from './update-regions.ts';
