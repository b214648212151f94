const SHAPES = ['line', 'disc', 'grid', 'square'];

/** The value of `data-separator`, by which the toolbar's stylesheet draws. */
export function separatorKind(given: string | undefined): string | undefined {
  if (!given || given === 'none') return undefined;
  return SHAPES.includes(given) ? given : 'image';
}

/** The URL is made absolute, since the stylesheet would read it from its own folder. */
export function setSeparatorImage(bar: HTMLElement | undefined, given = ''): void {
  const isImage = separatorKind(given) === 'image' && URL.canParse(given, document.baseURI);
  bar?.style.setProperty(
    '--rich-separator-image',
    isImage ? `url(${JSON.stringify(new URL(given, document.baseURI).href)})` : '',
  );
}
