import { brand, skin, smallRadius, tone } from '../shared/skin.ts';
import {
  any,
  body,
  edge,
  fill,
  header,
  hovered,
  insetRing,
  line,
  paint,
  panelCorners,
  popup,
  quiet,
  ring,
  solid,
} from './paint.ts';

const MENUS = any('menu panelmenu-content breadcrumb');

const bars = [
  paint(1, any('menu breadcrumb'), body, line, panelCorners),
  paint(3, any('menubar megamenu-vertical'), quiet, panelCorners),
  paint(3, `${any('menu-child menu-dynamic slidemenu-backward')}`, popup),
  paint(3, '.ui-menu .ui-separator', line),
  paint(3, '.ui-menu .ui-widget-header', fill('transparent', skin.text)),
  paint(7, `${MENUS} :is(.ui-menuitem-link, .ui-menuitem-text), .ui-menu .ui-widget-header h3`, { color: skin.text }),
  paint(
    7,
    `${MENUS} :is(.ui-icon, .ui-menuitem-icon, .ui-panelmenu-icon, .ui-icon-home, .ui-breadcrumb-chevron, [class*="ui-icon-triangle"])`,
    { color: skin.muted },
  ),
  paint(5, '.ui-breadcrumb li::before', { color: skin.muted }),
  paint(5, `${MENUS} .ui-menuitem-link`, { 'border-radius': smallRadius }),
  paint(
    5,
    `${any('menu panelmenu-content')} :is(.ui-menuitem-link, .ui-menuitem, .ui-widget-header):is(.ui-state-hover, .ui-state-focus),
    .ui-menuitem-active > .ui-menuitem-link`,
    hovered,
  ),
  paint(5, '.ui-breadcrumb .ui-menuitem-link:focus', ring),
  paint(5, '.ui-panelmenu-header', header, line),
  paint(5, '.ui-panelmenu-header a', { color: 'inherit' }),
  paint(2, '.ui-panelmenu-content', body, line),
];

const steps = [
  paint(1, '.ui-steps::before', line),
  paint(4, '.ui-steps-number', body, edge(skin.controlBorder)),
  paint(4, '.ui-steps-title', { color: skin.muted }),
  paint(4, '.ui-state-highlight .ui-steps-title', { color: skin.text }),
  paint(4, '.ui-wizard-step-title', quiet, line),
  paint(4, '.ui-state-highlight .ui-steps-number, .ui-wizard-step-title.ui-state-highlight', solid, edge(brand.fill)),
];

const STRIPS = any('tabs-nav tabmenu-nav');
const TABS = any('tabs-header tabmenuitem');

const tabs = [
  paint(3, `${STRIPS}, ${any('tabs-panels tabs-navscroller-btn')}`, body, line),
  paint(3, `${STRIPS}::before`, line),
  paint(6, TABS, fill(skin.page, skin.muted), line),
  paint(6, `${TABS}.ui-state-hover`, { color: skin.text }, edge(skin.controlBorder)),
  paint(6, `${TABS}.ui-state-active`, { color: brand.text }, edge(brand.mark)),
  paint(6, `${TABS}.ui-state-error`, { color: tone('error').text }, edge(tone('error').mark)),
  paint(7, `${TABS} :is(a, .ui-icon)`, { color: 'inherit' }),
  paint(5, any('tabs-outline menuitem-outline'), insetRing),
];

export const menus = [...bars, ...steps, ...tabs];
