import { translucent } from '../shared/css.ts';
import { brand, neutral, skin, smallRadius, tone } from '../shared/skin.ts';
import { any, body, edge, FOCUS, fill, header, insetRing, line, paint, panelCorners, popup, quiet } from './paint.ts';

const error = tone('error');
const floating = { 'box-shadow': `0 0 0 1px ${skin.border}, ${skin.shadow}` };
const corners = (side: 'top' | 'bottom', radius = skin.panelRadius) => ({
  [`border-${side}-left-radius`]: radius,
  [`border-${side}-right-radius`]: radius,
});

const boxes = [
  paint(1, any('card fieldset splitter scrollpanel notificationbar clock terminal'), body, line),
  paint(1, any('card fieldset splitter toolbar log'), panelCorners),
  paint(1, '.ui-card', { 'box-shadow': `0 0 0 1px ${skin.border}` }),
  paint(2, '.ui-card-subtitle', { color: skin.muted }),
  paint(1, '.ui-toolbar', quiet, line),
  paint(
    2,
    any(
      'panel-content panel-footer accordion-content panelgrid-cell fileupload-content log-header log-content divider-content',
    ),
    body,
    line,
  ),
  paint(2, any('fileupload-buttonbar splitter-gutter'), quiet, line),
  paint(2, '.ui-panel-titlebar', header, line, corners('top')),
  paint(3, '.ui-panel-content:last-child, .ui-panel-footer', corners('bottom')),
  paint(4, '.ui-accordion-header, .ui-fieldset-legend, .ui-panelgrid-cell.ui-widget-header', header, line),
  paint(4, '.ui-accordion-header:first-child', corners('top')),
  paint(4, '.ui-fieldset-legend', { 'border-radius': skin.controlRadius }),
  paint(4, '.ui-fieldset-legend .ui-icon', { color: 'inherit' }),
  // The header's colour may be anything, so there is no second one that is known to suit its text.
  paint(4, `${any('accordion-header fieldset-legend panelmenu-header')}.ui-state-hover`, {
    'text-decoration': 'underline',
  }),
  paint(4, `${any('accordion-header fieldset-legend')}${FOCUS}`, insetRing),
  paint(5, '.ui-accordion-header.ui-state-error', fill(error.soft, error.text), edge(error.mark)),
  paint(4, '.ui-accordion-header.ui-state-error + .ui-accordion-content', edge(error.mark)),
  paint(2, '.ui-divider::before', line),
  paint(3, any('splitter-gutter-handle splitter-gutter-resizing scrollpanel-drag'), {
    'background-color': neutral.softBorder,
  }),
  paint(2, any('scrollpanel-track scrollpanel-corner'), { 'background-color': skin.surface }),
  paint(2, '.ui-dashboard .ui-sortable-placeholder', { 'background-color': brand.soft }),
  paint(2, '.ui-fileupload-drag-overlay', { 'background-color': translucent(brand.softHover, 80) }),
];

const overlays = [
  paint(1, any('overlaypanel confirm-popup sidebar'), popup, floating),
  paint(1, any('overlaypanel confirm-popup'), panelCorners),
  // Later versions of the theme put a box between the dialog and its parts.
  paint(2, '.ui-dialog, .ui-dialog-box', panelCorners),
  paint(2, '.ui-dialog:not(:has(> .ui-dialog-box)), .ui-dialog-box', floating),
  paint(3, any('dialog-titlebar dialog-content dialog-footer'), popup, line),
  paint(3, '.ui-dialog-titlebar', corners('top'), { 'font-family': skin.headerFont }),
  paint(4, '.ui-dialog-content:last-child, .ui-dialog-footer', corners('bottom')),
  ...['::before', '::after'].flatMap((arrow) => [
    paint(1, `.ui-confirm-popup${arrow}`, { 'border-bottom-color': skin.popup }),
    paint(2, `.ui-confirm-popup-flipped${arrow}`, {
      'border-top-color': skin.popup,
      'border-bottom-color': 'transparent',
    }),
  ]),
  paint(2, '.ui-tooltip-text', fill(skin.text, skin.page), { 'border-radius': smallRadius }),
  ...['top', 'right', 'bottom', 'left'].map((side) =>
    paint(3, `.ui-tooltip-${side} .ui-tooltip-arrow`, { [`border-${side}-color`]: skin.text }),
  ),
];

export const panels = [...boxes, ...overlays];
