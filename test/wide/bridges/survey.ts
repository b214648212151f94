/**
 * Runs in the page. Gives every colour that is painted within an element, shadow trees included, and the contrast of
 * every text that is not disabled. With `focusing`, it gives those of each control while it has the focus.
 */
export async function survey({ within = 'body', focusing = false }) {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const known = new Map();
  function channels(color) {
    if (!known.has(color)) {
      const alpha = Number(/(?:\/|^rgba\(.*,) ?([\d.e-]+)\)$/.exec(color)?.[1] ?? 1);
      canvas.fillStyle = `rgb(from ${color} r g b / 1)`;
      canvas.fillRect(0, 0, 1, 1);
      known.set(color, [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3), alpha]);
    }
    return known.get(color);
  }

  const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
  const lineOf = (element) => (element ? [element, ...lineOf(parentOf(element))] : []);
  const under = (element) => [
    element,
    ...[...(element.shadowRoot?.children ?? []), ...element.children].flatMap(under),
  ];
  const nameOf = (element) =>
    lineOf(element)
      .slice(0, 3)
      .map(({ localName, classList }) =>
        [localName, ...[...classList].filter((name) => !/^css-/.test(name)).slice(0, 4)].join('.'),
      )
      .join(' < ');

  // One transition's end can start another, on an element that inherits the value.
  function settle(elements) {
    for (let round = 0; round < 10; round++) {
      const roots = [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
      const running = roots.flatMap((root) => root.getAnimations());
      if (!running.length) return;
      for (const animation of running) animation.cancel();
    }
  }

  function painted(element, pseudo) {
    const style = getComputedStyle(element, pseudo);
    if (pseudo && style.content === 'none') return [];
    const name = `${nameOf(element)}${pseudo ?? ''}`;
    const sides = ['top', 'right', 'bottom', 'left'].filter((side) => style[`border-${side}-width`] !== '0px');
    return [
      ...['color', 'background-color', 'background-image', 'box-shadow', 'accent-color'],
      ...sides.map((side) => `border-${side}-color`),
      ...(style.outlineStyle === 'none' ? [] : ['outline-color']),
      ...(element instanceof SVGElement ? ['fill', 'stroke'] : []),
    ].flatMap((property) => {
      const found =
        style[property].replaceAll('%23', '#').match(/#[\da-f]{6}|(?:rgba?|oklch|oklab|color)\([^()]*\)/gi) ?? [];
      const visible = found.map(channels).filter(([, , , alpha]) => alpha > 0);
      return visible.map((rgba) => ({ where: `${name} ${property}`, rgba }));
    });
  }

  const over = (below, [r, g, b, alpha]) => [r, g, b].map((value, index) => value * alpha + below[index] * (1 - alpha));
  function luminance(rgb) {
    const [r, g, b] = rgb.map((byte) => (byte <= 10.31 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  }

  function texts(element) {
    const isField = element.matches('input:not([type]), input[type="text"]');
    const nodes = [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
    if (!isField && !nodes.length) return [];
    const line = lineOf(nodes[0]?.assignedSlot ?? element);
    const isExempt = (part) =>
      part.matches(
        ':disabled, [disabled], [class*="disabled"]:not([class*="disabled:"]), [class*="isuallyHidden"], legend',
      );
    if (line.some((part) => isExempt(part) || getComputedStyle(part).opacity === '0')) return [];
    const behind = line
      .map((part) => channels(getComputedStyle(part).backgroundColor))
      .reduceRight(over, [255, 255, 255]);
    const { color } = getComputedStyle(line[0], isField && !element.value ? '::placeholder' : null);
    const [darker, lighter] = [luminance(over(behind, channels(color))), luminance(behind)].sort((a, b) => a - b);
    return [
      {
        where: `"${nodes[0]?.data.trim() ?? element.value}" ${nameOf(element)}`,
        ratio: (lighter + 0.05) / (darker + 0.05),
      },
    ];
  }

  function look(top) {
    const elements = under(top);
    settle(elements);
    const shown = elements.filter((element) => element.checkVisibility());
    return {
      colors: shown.flatMap((element) => [null, '::before', '::after'].flatMap((pseudo) => painted(element, pseudo))),
      texts: shown.flatMap(texts),
      shapes: shown.map((element) => {
        const { borderTopLeftRadius, fontFamily } = getComputedStyle(element);
        return { where: nameOf(element), radius: borderTopLeftRadius, font: fontFamily };
      }),
    };
  }

  const top = document.querySelector(within);
  // As one string, which crosses to the test much faster than the objects would.
  if (!focusing) return JSON.stringify(look(top));
  const looks = [];
  for (const control of under(top).filter((element) => element.tabIndex >= 0 && element.checkVisibility())) {
    control.focus({ preventScroll: true });
    // A framework renders the state after the event.
    await new Promise((resolve) => setTimeout(resolve));
    looks.push(look(document.activeElement === document.body ? control : document.activeElement.parentElement));
  }
  document.activeElement.blur();
  return JSON.stringify({ colors: looks.flatMap(({ colors }) => colors), texts: looks.flatMap(({ texts }) => texts) });
}
