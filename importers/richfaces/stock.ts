import { posix } from 'node:path';
import type { Resource } from '../../core/index.ts';
import { skinNameOf } from '../../skins/index.ts';

// What RichFaces itself ships, and where.

const CORE_SKINS = 'DEFAULT NULL plain blueSky classic deepMarine emeraldTown japanCherry ruby wine'.split(' ');
/** Each comes in a jar of its own, which an application has only if it wants that skin. */
export const ADD_ON_SKINS = ['laguna', 'darkX', 'glassX'];
const FOLDERS = { 3: 'org/richfaces/renderkit/html/css', 4: 'META-INF/resources/org.richfaces' };
const ENDINGS = { 3: '.xcss', 4: '.ecss' };
const STOCK_SHEET =
  /^(?:org\/ajax4jsf\/|org\/richfaces\/(?:skin[^/]*$|renderkit\/html\/|skins\/(?:laguna|darkx|glassx)\/)|META-INF\/(?:resources\/org\.richfaces(?:\.\w+)?\/|resources\/skinning(?:_classes|_both)?\.ecss$|skins\/(?:laguna|darkX|glassX)(?:Ext)?\.xcss$))/;
const CONTROL_SHEET = /^(?:basic|extended|skinning)(?:_classes|_both)?$/;
/** The only plain sheets that a component links. The others, a reset among them, restyle the page. */
const LINKED_PLAIN_SHEET = /\/(?:msgs?|placeholder)\.css$/;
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

export const isStockName = (skin: string): boolean => [...CORE_SKINS, ...ADD_ON_SKINS].includes(skin);

export const isInStockJar = (file: string): boolean =>
  /(?:^|[/\\])(?:richfaces(?:-(?:api|impl|ui|core|components|a4j|rich)\b[^/\\]*|-\d[^/\\]*)?|(?:laguna|darkX|glassX)(?:-\d[^/\\]*)?)\.jar!/.test(
    file,
  );

/** An application's own file of a stock name, such as its changed blueSky, is not stock. */
export function isStockSkin({ root, name, file }: Resource): boolean {
  const skin = skinNameOf(name);
  if (!isStockName(skin)) return false;
  return (
    /richfaces-[^/\\]*\.jar!/.test(file) ||
    ['DEFAULT', 'plain'].every((core) => root.find(`META-INF/skins/${core}.skin.properties`)) ||
    root.list(`org/richfaces/skins/${skin.toLowerCase()}`).length > 0
  );
}

export function componentSheets(names: readonly string[], version: 3 | 4): string[] {
  const rank = (name: string): number => (ORDER.includes(stem(name)) ? ORDER.indexOf(stem(name)) : ORDER.length);
  const isLinked = (name: string): boolean => name.endsWith(ENDINGS[version]) || LINKED_PLAIN_SHEET.test(name);
  return names
    .filter((name) => posix.dirname(name) === FOLDERS[version] && isLinked(name))
    .filter((name) => !CONTROL_SHEET.test(stem(name)) && !THEMES.includes(stem(name)))
    .sort((a, b) => rank(a) - rank(b));
}

/** The plain sheets of RichFaces 3 that no component links. */
export function unlinkedSheets(names: readonly string[]): string[] {
  return names.filter(
    (name) => posix.dirname(name) === FOLDERS[3] && name.endsWith('.css') && !LINKED_PLAIN_SHEET.test(name),
  );
}

/** The sheets of RichFaces' own themes, by theme. */
export const STOCK_THEMES = THEMES.map((theme) => [theme, `${FOLDERS[3]}/${theme}.xcss`] as const);

export interface ControlSkinning {
  version: 3 | 4;
  /** Which standard controls are skinned: all, those with a class, and whether beyond their fonts. */
  controls: { elements: boolean; classes: boolean; extended: boolean };
}

/** The sheets that skin standard controls under these settings, or nothing if the sources have none at all. */
export function controlSheets(names: readonly string[], { version, controls }: ControlSkinning): string[] | undefined {
  const levels = version === 4 ? ['skinning'] : ['basic', ...(controls.extended ? ['extended'] : [])];
  // Early releases of version 4 have theirs in no library.
  const folders = [FOLDERS[version], ...(version === 4 ? [posix.dirname(FOLDERS[4])] : [])];
  const present = (kinds: string[]): string[] =>
    levels
      .flatMap((level) =>
        kinds.flatMap((kind) => folders.map((folder) => `${folder}/${level}${kind}${ENDINGS[version]}`)),
      )
      .filter((name) => names.includes(name));
  if (!present(['', '_classes']).length) return undefined;
  return present([...(controls.elements ? [''] : []), ...(controls.classes ? ['_classes'] : [])]);
}
