/** The nearest page that exists. There is always a first one. */
export function clampPage(page: number, pages: number): number {
  return Math.max(1, Math.min(Math.floor(page), Math.ceil(pages))) || 1;
}
