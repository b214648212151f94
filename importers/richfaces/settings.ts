import type { Report } from '../../core/index.ts';
import type { Sources } from './sources.ts';
import { type ControlSkinning, componentSheets } from './stock.ts';
import { type ContextParameter, readWebXml, type WebXml } from './web-xml.ts';

/** How the application has set RichFaces up. */
export interface Settings extends ControlSkinning {
  hasWebXml: boolean;
  namesRichFaces: boolean;
  skin: ContextParameter | undefined;
  baseSkin: ContextParameter | undefined;
  /** LoadStyleStrategy. Under ALL one sheet stands for all components; under NONE the pages link what they need. */
  strategy: ContextParameter | undefined;
  /** Names a file that puts other resources in place of RichFaces 4's. */
  mappingFile: ContextParameter | undefined;
}

const NAMES = {
  skin: { 3: ['org.richfaces.SKIN', 'org.ajax4jsf.SKIN'], 4: ['org.richfaces.skin'] },
  baseSkin: { 3: ['org.richfaces.BASE_SKIN', 'org.ajax4jsf.BASE_SKIN'], 4: ['org.richfaces.baseSkin'] },
  elements: { 3: ['org.richfaces.CONTROL_SKINNING'], 4: ['org.richfaces.enableControlSkinning'] },
  classes: { 3: ['org.richfaces.CONTROL_SKINNING_CLASSES'], 4: ['org.richfaces.enableControlSkinningClasses'] },
  level: { 3: ['org.richfaces.CONTROL_SKINNING_LEVEL'], 4: [] },
  strategy: { 3: ['org.richfaces.LoadStyleStrategy'], 4: [] },
  mappingFile: { 3: [], 4: ['org.richfaces.resourceMapping.mappingFile'] },
} satisfies Record<string, Record<3 | 4, string[]>>;

export const isExpression = (value: string): boolean => /[#$]\{/.test(value);

export function readSettings(sources: Sources, report: Report): Settings {
  const webXml = readWebXml(sources, report);
  const version = versionOf(sources, webXml);
  const get = (key: keyof typeof NAMES): ContextParameter | undefined =>
    [...NAMES[key][version], ...NAMES[key][3], ...NAMES[key][4]].map((name) => webXml?.get(name)).find(Boolean);
  const isOn = (key: 'elements' | 'classes', byDefault: boolean): boolean => {
    const { value, location } = get(key) ?? {};
    if (value === undefined) return byDefault || !webXml;
    if (!isExpression(value)) return /^(?:enable|true)$/i.test(value);
    const cure = 'If it should be off, take its sheets out of "controlSheets" in package.json.';
    report.warn('The application decides on control skinning as it runs. It was taken to be on.', cure, location);
    return true;
  };
  return {
    version,
    hasWebXml: webXml !== undefined,
    namesRichFaces: Boolean(webXml?.size),
    skin: get('skin'),
    baseSkin: get('baseSkin'),
    controls: {
      elements: isOn('elements', version === 4),
      classes: isOn('classes', version === 3),
      extended: version === 4 || get('level')?.value !== 'basic',
    },
    strategy: version === 3 ? get('strategy') : undefined,
    mappingFile: get('mappingFile'),
  };
}

/** By the first of these that tells them apart: RichFaces' own sheets, the names in web.xml, the other sheets. */
function versionOf({ sheets }: Sources, webXml: WebXml | undefined): 3 | 4 {
  const names = [...sheets.keys()];
  const signs: ((version: 3 | 4) => boolean)[] = [
    (version) => componentSheets(names, version).length > 0,
    (version) => NAMES.skin[version].some((name) => webXml?.has(name)),
    (version) => Object.values(NAMES).some((spellings) => spellings[version].some((name) => webXml?.has(name))),
    (version) => names.some((name) => name.toLowerCase().endsWith(version === 3 ? '.xcss' : '.ecss')),
  ];
  return signs.find((sign) => sign(3) !== sign(4))?.(4) ? 4 : 3;
}
