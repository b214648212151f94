import { rule } from '../shared/css.ts';
import { brand, neutral, skin, smallRadius, tone } from '../shared/skin.ts';
import {
  any,
  body,
  controlCorners,
  edge,
  FOCUS,
  fill,
  HOVER,
  hovered,
  insetRing,
  line,
  paint,
  popup,
  quiet,
  ring,
  selected,
  solid,
} from './paint.ts';

const error = tone('error');
const control = { ...fill(skin.control, skin.controlText), ...edge(skin.controlBorder) };
const focused = { ...edge(skin.focus), 'box-shadow': `0 0 0 1px ${skin.focus}` };
const listCorners = { 'border-radius': `min(${skin.controlRadius}, ${skin.panelRadius})` };

const NATIVE = ':is(select, input:not([role="combobox"], [type="file"], .ui-widget, .ui-inputfield))';
const FIELDS = any('inputfield selectonemenu selectcheckboxmenu cascadeselect selectonelistbox selectmanymenu');
const BOXES = any('chkbox-box radiobutton-box');

const fields = [
  // The theme's rule for a bare input names the element, which a class's weight alone would not match.
  rule(`body ${NATIVE}`, control, controlCorners),
  rule(`body ${NATIVE}:hover`, edge(skin.muted)),
  rule(`body ${NATIVE}:focus`, focused),
  paint(1, FIELDS, control, controlCorners),
  paint(1, `textarea.ui-inputfield, ${any('selectonelistbox selectmanymenu')}`, listCorners),
  paint(3, `${FIELDS}.ui-state-hover, .ui-cascadeselect:hover`, edge(skin.muted)),
  paint(3, `${FIELDS}.ui-state-focus, .ui-inplace-display.ui-state-focus`, focused),
  paint(3, `${FIELDS}.ui-state-error`, edge(error.mark)),
  paint(4, `.ui-input-filled ${FIELDS}`, { 'background-color': skin.surface }),
  paint(4, `${any('selectonemenu selectcheckboxmenu cascadeselect')} > .ui-inputfield`, {
    'background-color': 'transparent',
  }),
  paint(3, '.ui-timepicker-timeinput input', control, controlCorners),
  paint(4, `.ui-timepicker-timeinput input${HOVER}`, edge(skin.muted)),
  paint(4, '.ui-timepicker-timeinput input:focus', focused),
  paint(4, `${any('autocomplete-input-token chips-input-token')} input`, fill('transparent', skin.controlText), {
    'font-family': 'inherit',
  }),
  paint(0, '*::placeholder', { color: skin.muted }),
  paint(
    4,
    `.ui-float-label > label, ${any('input-icon-left input-icon-right')} > i, .ui-selectonemenu-label-placeholder,
    .ui-cascadeselect .ui-placeholder, .ui-cascadeselect-trigger, ${any('selectonemenu-trigger selectcheckboxmenu-trigger')} .ui-icon,
    [class*="-filter-container"] .ui-icon`,
    { color: skin.muted },
  ),
  paint(3, ':is(.p-field, .field) small.ui-state-error', { color: error.text }),
  paint(2, any('inputgroup-addon inputgroup-addon-checkbox'), fill(skin.surface, skin.muted), edge(skin.controlBorder)),
  paint(3, any('autocomplete-token chips-token selectcheckboxmenu-token'), selected, { 'border-radius': smallRadius }),
  paint(3, '.ui-inplace-display.ui-state-highlight', hovered),
];

const choices = [
  paint(3, BOXES, control),
  paint(2, '.ui-chkbox-box', { 'border-radius': smallRadius }),
  paint(4, `.ui-input-filled ${BOXES}`, { 'background-color': skin.surface }),
  paint(3, `${BOXES}.ui-state-hover`, edge(brand.mark)),
  paint(5, `${BOXES}.ui-state-active`, fill(brand.mark, skin.page), edge(brand.mark)),
  paint(5, `${BOXES}.ui-state-error`, edge(error.mark)),
  paint(3, `${BOXES}.ui-state-focus, .ui-toggleswitch-focus .ui-toggleswitch-slider`, {
    'box-shadow': `0 0 0 2px ${skin.page}, 0 0 0 4px ${skin.focus}`,
  }),
  paint(4, '.ui-radiobutton-box.ui-state-active .ui-icon-bullet', { 'background-color': skin.page }),
  paint(7, '.ui-chkbox .ui-icon-minus', { color: 'inherit' }),
  paint(2, any('toggleswitch-slider inputswitch'), { 'background-color': neutral.mark }),
  paint(3, '.ui-toggleswitch-checked .ui-toggleswitch-slider, .ui-inputswitch-checked', {
    'background-color': brand.mark,
  }),
  paint(3, '.ui-toggleswitch-slider.ui-state-error', edge(error.mark)),
  paint(4, any('toggleswitch-handler inputswitch-handle'), body, edge(skin.controlBorder)),
  paint(4, '.ui-toggleswitch-slider::before', body),
  paint(1, '.ui-slider', { 'background-color': neutral.softHover }),
  paint(2, '.ui-slider-handle', { 'background-color': skin.page }, edge(brand.mark)),
  paint(3, `.ui-slider-range, .ui-slider-handle.ui-state-hover`, { 'background-color': brand.mark }, edge(brand.mark)),
  paint(
    3,
    `${any('slider-handle inputswitch-handle')}${FOCUS}, ${any('rating-star rating-cancel')}.ui-state-focus`,
    ring,
  ),
  paint(3, '.ui-rating-star a', { color: skin.muted }),
  paint(4, '.ui-rating-star-on a, .ui-rating-star a:hover', { color: brand.mark }),
  paint(4, '.ui-rating-cancel a, .ui-rating.ui-state-error a', { color: error.mark }),
];

const ITEMS =
  any(`autocomplete-item autocomplete-itemtip cascadeselect-item multiselectlistbox-item selectcheckboxmenu-item
  selectlistbox-item selectonemenu-item orderlist-item picklist-item columntoggler-item`);

const lists = [
  paint(
    1,
    `${any('autocomplete-panel cascadeselect-panel selectcheckboxmenu-panel selectonemenu-panel password-panel columntoggler')}, .keypad-popup`,
    popup,
    line,
    listCorners,
    { 'box-shadow': `0 0 0 1px ${skin.border}, ${skin.shadow}` },
  ),
  paint(3, any('multiselectlistbox-listcontainer multiselectlistbox-list'), control),
  paint(
    5,
    `${any(`selectcheckboxmenu-header selectonemenu-filter-container selectlistbox-filter-container multiselectlistbox-header
    splitbuttonmenu-filter-container columntoggler-all`)}, ${any('selectonemenu-table selectcheckboxmenu-table')} th`,
    quiet,
    line,
  ),
  paint(
    4,
    `${ITEMS}, ${any('selectonemenu-item-group selectcheckboxmenu-item-group autocomplete-emptyMessage autocomplete-empty-message')}`,
    fill('transparent', skin.text),
  ),
  paint(6, `${ITEMS}.ui-state-hover, .ui-cascadeselect-item:not(.ui-state-disabled):hover`, hovered),
  paint(6, `${ITEMS}.ui-state-highlight`, selected),
  paint(5, '.ui-cascadeselect-item-content:focus, .ui-listbox-outline', insetRing),
];

const DAYS = ':is(.ui-datepicker-calendar td > :is(a, span), .ui-monthpicker-month)';

const calendar = [
  paint(1, '.ui-datepicker', popup, line, { 'border-radius': skin.panelRadius }),
  paint(2, any('datepicker-header datepicker-buttonbar timepicker'), fill('transparent', skin.text), line),
  paint(5, DAYS, { color: skin.text }),
  paint(5, `${any('datepicker-today datepicker-current-day')} > :is(a, span)`, { color: brand.text }),
  paint(5, `${DAYS}${HOVER}`, { 'background-color': skin.hover }),
  paint(5, `${DAYS}.ui-state-active`, solid),
  paint(5, `${DAYS}:focus`, ring),
];

const editor = [
  paint(3, '.ui-editor-toolbar', quiet, line),
  paint(3, '.ui-texteditor .ql-container', line),
  paint(3, '.ui-texteditor .ql-editor', fill(skin.control, skin.controlText)),
  paint(4, '.ui-texteditor.ui-state-error :is(.ui-editor-toolbar, .ql-container)', edge(error.mark)),
  paint(8, '.ui-texteditor :is(.ql-toolbar, .ui-editor-toolbar) :is(button, .ql-picker-label, .ql-picker-item)', {
    color: skin.muted,
  }),
  paint(
    8,
    '.ui-texteditor :is(button, .ql-picker-label, .ql-picker-item):is(:hover, :focus, .ql-active, .ql-selected)',
    { color: brand.text },
  ),
  paint(8, '.ui-texteditor .ql-stroke', { stroke: 'currentColor' }),
  paint(8, '.ui-texteditor .ql-fill', { fill: 'currentColor' }),
  paint(8, '.ui-texteditor .ql-picker-options', popup),
  paint(8, '.ui-texteditor .ql-picker-item:hover', hovered),
];

export const inputs = [...fields, ...choices, ...lists, ...calendar, ...editor];
