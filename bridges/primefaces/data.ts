import { brand, neutral, skin, smallRadius } from '../shared/skin.ts';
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
  quiet,
  ring,
  selected,
  solid,
} from './paint.ts';

const TABLES = any('datatable treetable');
const ROWS = `${any('datatable-data treetable-data')} > tr`;
const rules = edge(skin.tableBorder);

const tables = [
  paint(
    2,
    any(
      'datatable-header treetable-header datagrid-header datalist-header datascroller-header dataview-header orderlist-caption picklist-caption',
    ),
    header,
    line,
  ),
  paint(
    2,
    any(`datatable-footer treetable-footer datagrid-footer datalist-footer datascroller-footer dataview-footer
    datatable-scrollable-header datatable-scrollable-footer treetable-scrollable-header treetable-scrollable-footer`),
    quiet,
    line,
  ),
  paint(
    2,
    any(
      'datagrid-content datalist-content datascroller-content dataview-content orderlist-list picklist-list paginator',
    ),
    body,
    line,
  ),
  paint(3, '.ui-dataview-row', line),
  paint(2, '.ui-paginator-current', { color: skin.muted }),
  paint(3, `${TABLES} :is(thead th, tfoot td), .ui-datatable-sticky > table > :is(thead, tfoot)`, quiet, rules),
  paint(4, `${TABLES} thead th.ui-state-hover`, hovered),
  paint(4, `${TABLES} thead th.ui-state-active`, { color: brand.text }),
  paint(4, `${TABLES} thead th.ui-state-focus`, insetRing),
  paint(3, '.ui-sortable-column-badge', solid),
  paint(2, '.ui-column-resizer-helper', { 'background-color': brand.mark }),
  paint(3, ROWS, fill(skin.table, skin.text)),
  paint(4, `${ROWS} > td`, rules),
  paint(5, `.ui-datatable-striped ${ROWS}.ui-datatable-odd`, quiet),
  paint(5, '.ui-datatable-subtable-header', quiet, rules),
  paint(5, '.ui-grouped-column', fill(skin.table, skin.text)),
  paint(6, `${ROWS}.ui-state-hover`, hovered),
  paint(6, `${ROWS}:is(.ui-state-highlight, .ui-datatable-rowordering)`, selected),
  paint(5, '.ui-row-editing :is(.ui-icon, .ui-row-editor-close)', { color: 'inherit' }),
];

const NODES = any('treenode-content treenode-label');

const trees = [
  paint(1, '.ui-tree', body, line, { 'border-radius': skin.panelRadius }),
  paint(3, '.ui-tree-horizontal .ui-treenode-content', body, line),
  paint(3, '.ui-tree-horizontal .ui-treenode::before', { 'background-color': skin.page }),
  paint(5, NODES, { 'border-radius': smallRadius }),
  paint(7, `${NODES}.ui-state-hover, .ui-tree-selectable:hover`, hovered),
  paint(7, `${NODES}.ui-state-highlight, .ui-tree-droppoint.ui-state-hover`, selected),
  paint(7, '.ui-state-highlight > .ui-treenode-icon', { color: 'inherit' }),
  paint(3, '.ui-treenode-outline', ring),
  paint(1, '.ui-tree-draghelper', edge(brand.mark)),
];

const schedules = [
  paint(2, '.fc :is(.fc-scrollgrid, .fc-row, td)', line),
  paint(3, '.fc :is(.fc-head-container, .fc-widget-content)', body, line),
  paint(2, '.fc :is(th, .fc-divider)', quiet, line),
  paint(3, '.fc .fc-day-today', selected),
  paint(2, '.fc .fc-event:not(.fc-daygrid-dot-event, .fc-list-event)', solid, edge(brand.fill)),
  paint(2, '.fc :is(.fc-daygrid-dot-event, .fc-list-event)', fill('transparent', skin.text), edge('transparent')),
  paint(2, '.fc .fc-event-main', { color: 'inherit' }),
  paint(2, '.vis-timeline, .vis-timeline .vis-item, .timeline-frame, .timeline-event', body, line),
  paint(3, '.vis-item.vis-selected, .timeline-event.ui-state-active', selected, edge(brand.mark)),
  paint(4, '.vis-timeline :is(.vis-item-content, .vis-text)', { color: skin.text }),
  paint(2, '.ui-chronoline-event-marker', { 'background-color': skin.page }, edge(brand.mark)),
  paint(2, '.ui-chronoline-event-connector', { 'background-color': skin.border }),
];

const INDICATORS = any('carousel-indicator galleria-indicator');

const galleries = [
  paint(5, `${INDICATORS} button`, { 'background-color': neutral.softBorder }),
  paint(5, `${INDICATORS} button:hover`, { 'background-color': neutral.mark }),
  paint(6, `${INDICATORS}.ui-state-highlight button`, fill(brand.mark, skin.page)),
  paint(4, `${any('galleria-thumbnail-item-content galleria-link')}:focus`, ring),
  paint(1, '.ui-tagcloud', body, line),
  paint(2, '.ui-tagcloud a', { color: skin.text }),
  paint(3, '.ui-tagcloud a.ui-state-hover', selected),
];

export const data = [...tables, ...trees, ...schedules, ...galleries];
