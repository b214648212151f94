import { posix } from 'node:path';
import type { Report, Source } from '../../core/index.ts';
import { generatorKeys, toPixels } from '../../gradients/index.ts';
import { formatEntry, MARKUP_IMAGES_FILE, MARKUP_IMAGES_VERSION } from '../../skins/index.ts';
import type { Draft } from './draft.ts';
import { attributeIn, tagsNamed } from './pages.ts';
import { isExpression } from './settings.ts';

/** An image that RichFaces put in the markup, and the file that takes its place. */
export interface MarkupImage {
  /** A generator, or a file. */
  key: string;
  /** Those of the generator, as `name=value`. */
  attributes: string[];
  name: string;
}

const DRAWN = {
  3: /\.(?:iconimages\.(?!CalendarSeparator|Scrollable)|images\.(?:\w+SeparatorImage|\w+ControlIcon|(?:ListShuttle|OrderingList)Icon|Tree(?:Plus|Minus)|SpinnerButton(?:Up|Down)|SliderArrowSelected))/,
  4: /:(?:disabledC|c)alendarIcon\.png$/,
};
const FILES = {
  3: 'arrow.gif checked.gif columns.png group-by.png iconFolder.gif iconLeaf.gif menu-sort-asc.png menu-sort-desc.png minusIcon.gif plusIcon.gif rainbow.png s.gif spacer.gif unchecked.gif'
    .split(' ')
    .map((name) => `org/richfaces/renderkit/html/images/${name}`),
  4: ['down_icon.gif', 'ico_cancel.gif', 'ico_ok.gif', 'up_icon.gif'].map((name) => `org.richfaces:${name}`),
};
const NAMED_BY_HAND =
  /org\.richfaces\.renderkit\.[\w.]*?\.[A-Z]\w+|org\/richfaces\/[\w/-]+\.(?:gif|png|jpg)|org\.richfaces(?:\.images)?:[\w/.-]+\.(?:gif|png|jpg)/g;
const IMAGES = 'org.richfaces.renderkit.html.images.';
const LINE_TYPES = ['dotted', 'dashed', 'double'];
const TALLEST = 1000;

const HEADING = `# The images that pages name. Each line makes dist/markup/SKIN/NAME, for every skin:
# NAME=GENERATOR, NAME=GENERATOR{attribute=value, ...} or NAME=FILE. See node_modules/skinsmith/docs/images.md.
formatVersion=${MARKUP_IMAGES_VERSION}
`;

/** Lists in the draft the images of all components, those of the sizes that `pages` ask for, and those that they name. */
export function chooseMarkupImages(
  version: 3 | 4,
  pages: readonly Source[],
  draft: Draft,
  report: Report,
): MarkupImage[] {
  const { finder } = draft.pipeline();
  const generators = generatorKeys();
  const byHand = pages.flatMap(({ text }) => text.match(NAMED_BY_HAND) ?? []);
  const keys = [...generators.filter((key) => DRAWN[version].test(key)), ...FILES[version], ...byHand];
  const wanted = [
    ...keys.filter((key) => generators.includes(key) || finder.findFile(key)).flatMap(variantsOf),
    ...(version === 3 ? [...separators(pages, report), ...barSeparators(pages, report)] : []),
  ];
  const images = [...new Map(wanted.toReversed().map((image) => [image.name.toLowerCase(), image])).values()].sort(
    (a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
  const lines = images.map(({ key, attributes, name }) =>
    formatEntry(name, attributes.length ? `${key}{${attributes.join(', ')}}` : key),
  );
  draft.styles.add(MARKUP_IMAGES_FILE, Buffer.from(`${HEADING}\n${lines.join('\n')}\n`));
  return images;
}

function image(key: string, values: Record<string, string | number | undefined> = {}): MarkupImage {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const file = /\.(?:gif|png|jpg)$/.test(key) ? posix.basename(key.replace(':', '/')) : `${key.split('.').at(-1)}.png`;
  // Whatever its key ends in, a drawn image is a PNG file unless it moves.
  const ending = /AnimatedBg$|pbAniBg/.test(key)
    ? '.gif'
    : generatorKeys().includes(key)
      ? '.png'
      : posix.extname(file);
  const name = [posix.parse(file).name, ...given.map(([, value]) => value)].join('-') + ending;
  return { key, attributes: given.map(([attribute, value]) => `${attribute}=${value}`), name };
}

function variantsOf(key: string): MarkupImage[] {
  if (/PanelMenuIcon(?!Spacer)/.test(key)) return ['top', 'nested'].map((level) => image(key, { level }));
  if (key.endsWith('SimpleSeparatorImage'))
    return [undefined, ...LINE_TYPES].map((lineType) => image(key, { lineType }));
  return [image(key)];
}

function separators(pages: readonly Source[], report: Report): MarkupImage[] {
  return heightsOf('separator', pages, report).flatMap(({ tag, height }) => {
    const type = attributeIn(tag, 'lineType')?.toLowerCase() ?? '';
    const types = isExpression(type) ? ['beveled', 'solid', ...LINE_TYPES] : type === 'none' ? [] : [type];
    return types.map((lineType) => {
      if (LINE_TYPES.includes(lineType)) return image(`${IMAGES}SimpleSeparatorImage`, { lineType, height });
      // There is no room for a bevel in less than three rows.
      return image(`${IMAGES}${lineType === 'solid' || height < 3 ? 'Simple' : 'Bevel'}SeparatorImage`, { height });
    });
  });
}

/** Both kinds for each bar, since its groups choose their own. */
function barSeparators(pages: readonly Source[], report: Report): MarkupImage[] {
  const separated = pages.filter(({ text }) => /\bitemSeparator\s*=/.test(text));
  return heightsOf('toolBar', separated, report).flatMap(({ height }) =>
    ['Line', 'Grid'].map((kind) => image(`${IMAGES}${kind}SeparatorImage`, { height })),
  );
}

function heightsOf(name: string, pages: readonly Source[], report: Report): { tag: string; height: number }[] {
  return tagsNamed(name, pages).flatMap(({ page, offset, tag }) => {
    const text = attributeIn(tag, 'height');
    const height = Math.trunc(toPixels(text ?? '') ?? 0);
    if (height >= 1 && height <= TALLEST) return { tag, height };
    if (text && isExpression(text)) {
      const cure = `Add a line for each height to styles/${MARKUP_IMAGES_FILE}.`;
      report.warn(
        `The height of this separator's image is ${text}, which only the application knows.`,
        cure,
        page.locate(offset),
      );
    }
    return [];
  });
}
