import { didYouMean, type Report, type Source, type XmlElement } from '../../core/index.ts';

const VALUE = ['skin', 'baseSkin', 'value', 'default'];
const ATTRIBUTES = new Map([
  ['f:template', []],
  ['u:selector', ['name']],
  ['u:style', ['name', ...VALUE]],
  ['f:verbatim', VALUE],
  ['f:resource', ['f:key', 'key', 'f:skin', 'f:baseSkin']],
  ['f:attribute', ['name', ...VALUE]],
  ['f:importResource', ['src']],
  ['f:if', ['when', 'skin']],
]);
const JAVA_ATTRIBUTES = ['call', 'property', 'context', 'f:property', 'f:context'];
const JAVA_CURE = 'Put the value in a skin parameter and use skin="NAME", or write the CSS out.';

/** Throws for an element that we cannot render, and warns of attributes that it will ignore. */
export function checkElement({ name, attributes, offset }: XmlElement, source: Source, report: Report): void {
  if (name === 'f:call') throw source.fault(offset, '<f:call> needs a Java renderer.', JAVA_CURE);
  const known = ATTRIBUTES.get(name);
  if (!known) {
    const names = [...ATTRIBUTES.keys()];
    throw source.fault(offset, `Unknown element <${name}>.`, didYouMean(name, names, `XCSS has: ${names.join(', ')}.`));
  }
  for (const [attribute, value] of attributes) {
    if (known.includes(attribute) || attribute.startsWith('xml') || name === 'f:template') continue;
    const start = source.text.lastIndexOf(attribute, value.offset - 1);
    if (JAVA_ATTRIBUTES.includes(attribute))
      throw source.fault(start, `${attribute}= needs a Java renderer.`, JAVA_CURE);
    const cure = didYouMean(attribute, known, `It takes: ${known.join(', ')}.`);
    report.warn(`<${name}> ignores the attribute "${attribute}".`, cure, source.locate(start));
  }
}
