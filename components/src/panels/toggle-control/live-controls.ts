/** The toggle controls in the page. One may stand anywhere, so a panel that has rendered tells them all. */
export const liveControls = new Set<{ update(): void }>();
