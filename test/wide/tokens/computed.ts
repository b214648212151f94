/** The property through which a page would use a token of each type. */
const PROPERTIES = {
  color: 'color',
  dimension: 'margin',
  number: 'scale',
  duration: 'transition-delay',
  fontFamily: 'font-family',
  fontWeight: 'font-weight',
  cubicBezier: 'transition-timing-function',
  strokeStyle: 'border-style',
  border: 'border',
  transition: 'transition',
  shadow: 'box-shadow',
  typography: 'font',
  asset: 'background-image',
  image: 'background-image',
  gradient: 'background-image',
};

/**
 * What Chromium computes for each variable under a stylesheet, with colours in one notation: null where it would drop
 * the value, undefined where there is no such variable. `types` gives each variable's type.
 */
export async function computedValues(page, stylesheet, types) {
  await page.setContent('<div style="width: 500px"><p id="probe"></p></div>');
  await page.addStyleTag({ content: stylesheet });
  return page.evaluate(
    ([types, properties]) => {
      const probe = document.getElementById('probe');
      const root = getComputedStyle(document.documentElement);
      const compute = (property, value) => {
        probe.style.cssText = `${property}: ${value}`;
        return getComputedStyle(probe).getPropertyValue(property);
      };
      const inOneNotation = (text) =>
        text.replace(/\b(?:rgba?|color|(?:ok)?l(?:ab|ch))\([^()]*\)/g, (color) => {
          const srgb = compute('color', `color(from ${color} srgb r g b / alpha)`);
          return srgb.includes('/') ? srgb : srgb.replace(')', ' / 1)');
        });
      return Object.fromEntries(
        Object.entries(types).map(([name, type]) => {
          const text = root.getPropertyValue(name);
          const value = type === 'gradient' ? `linear-gradient(${text})` : text;
          const property = [properties[type], ...(type === 'dimension' ? ['max-width', 'border-radius'] : [])].find(
            (one) => one && CSS.supports(one, value),
          );
          if (!text) return [name, undefined];
          if (!properties[type]) return [name, text];
          return [name, property ? inOneNotation(compute(property, value)) : null];
        }),
      );
    },
    [types, PROPERTIES],
  );
}

const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?/g;

/** The same but for rounding: a step of an 8-bit colour, or a hundredth of a percent. */
export function isSame(ours, theirs) {
  if (typeof ours !== 'string' || typeof theirs !== 'string') return false;
  const shape = (text) => text.replace(NUMBER, '0').replace(/["'\s]/g, '');
  const [a, b] = [ours, theirs].map((text) => (text.match(NUMBER) ?? []).map(Number));
  return (
    shape(ours) === shape(theirs) &&
    a.every((number, index) => Math.abs(number - b[index]) <= 0.004 + Math.abs(number) * 1e-4)
  );
}

export const asStylesheet = (variables) =>
  Object.entries(variables)
    .map(([name, value]) => `:root { ${name}: ${value}; }`)
    .join('\n');
