import { posix } from 'node:path';
import type { Resource } from '../../core/index.ts';
import { skinNameOf } from '../../skins/index.ts';

// What RichFaces itself ships, and where.

const SKINS = 'DEFAULT NULL plain blueSky classic deepMarine emeraldTown japanCherry ruby wine laguna darkX glassX';
const FOLDERS = { 3: 'org/richfaces/renderkit/html/css', 4: 'META-INF/resources/org.richfaces' };
const STOCK_SHEET =
  /^(?:org\/ajax4jsf\/|org\/richfaces\/(?:skin[^/]*$|renderkit\/html\/|skins\/(?:laguna|darkx|glassx)\/)|META-INF\/(?:resources\/org\.richfaces(?:\.\w+)?\/|skins\/(?:laguna|darkX|glassX)(?:Ext)?\.xcss$))/;
const CONTROL_SHEET = /^(?:basic|extended|skinning)(?:_classes|_both)?$/;
/** The themes of rich:page, which restyle `body`. */
const THEMES = ['simple', 'violetRays'];
/** Shared sheets come before those that override them: the order of the aggregate sheet. The rest follow by name. */
const ORDER = [
  ...['icons', 'colorPicker', 'dragIndicator', 'panel', 'panelbar', 'dataFilterSlider', 'separator', 'tabPanel'],
  ...['simpleTogglePanel', 'toolBar', 'slider', 'spinner', 'tree', 'suggestionbox', 'table', 'datatable', 'modalPanel'],
  ...['datascroller', 'menucomponents', 'dropdownmenu', 'tooltip', 'panelMenu', 'calendar', 'scrollable-data-table'],
  ...['orderingList', 'listShuttle', 'combobox', 'picklist', 'progressBar', 'fileUpload', 'inplaceinput'],
  ...['inplaceselect', 'extendedDataTable', 'page'],
];

/** All component sheets of RichFaces 3 in one. */
export const AGGREGATE_SHEET = 'org/richfaces/skin.xcss';

const stem = (name: string): string => posix.parse(name).name;

export const isStockSheet = (name: string): boolean => STOCK_SHEET.test(name);

/** An application's own file of a stock name, such as its changed blueSky, is not stock. */
export function isStockSkin({ root, name, file }: Resource): boolean {
  const skin = skinNameOf(name);
  if (!SKINS.split(' ').includes(skin)) return false;
  return (
    /richfaces-[^/\\]*\.jar!/.test(file) ||
    ['DEFAULT', 'plain'].every((core) => root.find(`META-INF/skins/${core}.skin.properties`)) ||
    root.list(`org/richfaces/skins/${skin.toLowerCase()}`).length > 0
  );
}

export function componentSheets(names: readonly string[], version: 3 | 4): string[] {
  const rank = (name: string): number => (ORDER.includes(stem(name)) ? ORDER.indexOf(stem(name)) : ORDER.length);
  const ending = version === 3 ? /\.x?css$/ : /\.ecss$/;
  return names
    .filter((name) => posix.dirname(name) === FOLDERS[version] && ending.test(name))
    .filter((name) => !CONTROL_SHEET.test(stem(name)) && !THEMES.includes(stem(name)))
    .sort((a, b) => rank(a) - rank(b));
}

/** The sheets of the themes that `pages` choose. */
export function themeSheets(names: readonly string[], pages: () => string): string[] {
  return THEMES.map((theme) => `${FOLDERS[3]}/${theme}.xcss`).filter(
    (name) => names.includes(name) && new RegExp(`\\btheme\\s*=\\s*["']${stem(name)}["']`).test(pages()),
  );
}

export interface ControlSkinning {
  version: 3 | 4;
  /** Which standard controls are skinned: all, those with a class, and whether beyond their fonts. */
  controls: { elements: boolean; classes: boolean; extended: boolean };
}

/** The sheets that skin standard controls under these settings, or nothing if the sources have none at all. */
export function controlSheets(names: readonly string[], { version, controls }: ControlSkinning): string[] | undefined {
  const levels = version === 4 ? ['skinning'] : ['basic', ...(controls.extended ? ['extended'] : [])];
  const present = (kinds: string[]): string[] =>
    levels
      .flatMap((level) => kinds.map((kind) => `${FOLDERS[version]}/${level}${kind}.${version === 3 ? 'x' : 'e'}css`))
      .filter((name) => names.includes(name));
  if (!present(['', '_classes']).length) return undefined;
  return present([...(controls.elements ? [''] : []), ...(controls.classes ? ['_classes'] : [])]);
}
