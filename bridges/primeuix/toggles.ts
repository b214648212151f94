/** The library lets an application name its toggle. These are the names that its own sites and templates use. */
export const TOGGLES = { light: ['.p-light', '.app-light'], dark: ['.p-dark', '.app-dark'] };

export const ANY_TOGGLE = [...TOGGLES.light, ...TOGGLES.dark].join(', ');
