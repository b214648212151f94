/** Runs in the page. For each element as it is shown, through shadow roots and slots: its path and its computed styles. */
export function shownStyles() {
  const found = [];
  const stylesOf = (element, pseudo) => {
    const style = getComputedStyle(element, pseudo);
    if (pseudo && style.content === 'none') return [];
    return [...style]
      .filter((name) => !name.startsWith('--'))
      .map((name) => `${pseudo}${name}: ${style.getPropertyValue(name)}`);
  };
  function visit(element, path) {
    if (element.matches('cdk-slot[hidden], link')) return;
    const isSlot = element.matches('slot, cdk-slot');
    const here = isSlot ? path : `${path} > ${[element.localName, ...element.classList].join('.')}`;
    if (!isSlot) found.push([here, ['', '::before', '::after'].flatMap((pseudo) => stylesOf(element, pseudo))]);
    if (getComputedStyle(element).display === 'none') return;
    for (const child of element.assignedElements?.() ?? (element.shadowRoot ?? element).children) visit(child, here);
  }
  visit(document.querySelector('main'), '');
  // As text, which a driver carries much faster.
  return JSON.stringify(found.map(([path, styles]) => [path, styles.join('\n')]));
}

/** A line for each of the first elements whose styles differ. */
export function differences(...both) {
  const [light, shadow] = both.map((text) => JSON.parse(text));
  const lines = light.flatMap(([path, styles], index) => {
    const [otherPath, others = ''] = shadow[index] ?? [];
    if (otherPath !== path) return `${path} is ${otherPath}`;
    if (styles === others) return [];
    const same = new Set(others.split('\n'));
    return `${path} lacks ${styles
      .split('\n')
      .filter((line) => !same.has(line))
      .slice(0, 4)
      .join('; ')}`;
  });
  return light.length > 1 ? lines.slice(0, 12) : ['The page is empty.'];
}
