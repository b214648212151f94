import { fillIn } from './fill-in.ts';
import { fillInUrl } from './fill-in-url.ts';

const URL_ATTRIBUTES = /^(?:href|xlink:href|src|action|formaction|poster|data)$/;
const CODE_ATTRIBUTES = /^(?:on|srcdoc$|unsafe-)/;

/** The `<template>` among the children given to a slot. */
export const templateIn = (children: Element[]): HTMLTemplateElement | undefined =>
  children.find((child): child is HTMLTemplateElement => child.localName === 'template');

/**
 * The markup of a page's `<template>`, with `{name}` holes filled in text and attributes. A value never becomes
 * markup or code: holes in scripts, styles and handlers stay as they are.
 */
export function fillTemplate(template: HTMLTemplateElement, values: Record<string, unknown>): string {
  const copy = template.cloneNode(true) as HTMLTemplateElement;
  const walker = document.createTreeWalker(copy.content, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node instanceof Element ? node : node.parentElement;
    // The text of these is written without escapes.
    if (element?.closest('script, style, noscript, iframe, xmp, noembed, noframes, plaintext')) continue;
    if (node instanceof Element) for (const attribute of node.attributes) fillAttribute(attribute, values);
    else node.nodeValue = fillIn(node.nodeValue ?? '', values);
  }
  return copy.innerHTML;
}

function fillAttribute(attribute: Attr, values: Record<string, unknown>): void {
  const { name, value: pattern } = attribute;
  if (!pattern.includes('{') || CODE_ATTRIBUTES.test(name)) return;
  const isUrl = URL_ATTRIBUTES.test(name);
  // A hole that is the whole URL is not a part to encode.
  const value = isUrl && !/^\{[^{}]+\}$/.test(pattern) ? fillInUrl(pattern, values) : fillIn(pattern, values);
  const bare = value.replace(/[^!-~]/g, '');
  const isImage = attribute.ownerElement?.localName === 'img' && /^data:image\//i.test(bare);
  if (isUrl && !isImage && /^(?:javascript|vbscript|data):/i.test(bare)) attribute.value = 'about:invalid';
  else if (name !== 'style' || value.split(/[;(\\]/).length === pattern.split(/[;(\\]/).length) attribute.value = value;
}
