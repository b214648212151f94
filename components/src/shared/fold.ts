const BEYOND_ASCII = /[^ -~]/;

/** Without case and accents, so that "zur" finds "Zürich". */
export function fold(text: string): string {
  return (BEYOND_ASCII.test(text) ? text.normalize('NFD').replace(/\p{M}/gu, '') : text).toLowerCase();
}
