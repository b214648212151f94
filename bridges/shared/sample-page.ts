// What the sample pages have in common.

export const link = (file: string): string => `<link rel="stylesheet" href="${file}">`;
export const script = (file: string): string => `<script type="module" src="${file}"></script>`;

/** The markup that each item gives, joined. */
export const repeat = <Item>(items: readonly Item[], markup: (item: Item, index: number) => string): string =>
  items.map(markup).join('\n');

export const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Columns of sections, and rows within them. It sets no colour. */
export const LAYOUT = `<style>
  body { margin: 0 }
  .sample { columns: 22rem; column-gap: 2rem; padding: 1rem 1.5rem }
  .sample > section { display: grid; grid-template-columns: minmax(0, 1fr); gap: .75rem; break-inside: avoid; margin: 0; padding: .5rem 0 1.25rem }
  .sample-row { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center }
</style>`;

export const INVOICES = [
  { number: 'INV-2041', customer: 'Northwind', amount: '1,280.00' },
  { number: 'INV-2042', customer: 'Contoso', amount: '640.50' },
  { number: 'INV-2043', customer: 'Fabrikam', amount: '3,115.25' },
];
