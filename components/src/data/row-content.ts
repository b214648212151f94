import { unsafeHtml } from '#cdk';
import { fillIn } from '../shared/fill-in.ts';
import { fillTemplate, templateIn } from '../shared/fill-template.ts';
import type { Content, Row } from './rows.ts';

/** What a row shows: what the page's function gives, else its `<template>` filled in, else a pattern of plain text. */
export function rowContent(row: Row, own: Content, slotted: Element[], pattern: string): Content {
  if (own !== undefined) return own;
  const template = templateIn(slotted);
  return template ? unsafeHtml(fillTemplate(template, row)) : fillIn(pattern, row);
}
