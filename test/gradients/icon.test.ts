import sharp from 'sharp';
import { expect, test } from 'vitest';
import { describeImage, encodeImage, generatorKeys } from '../../gradients/index.ts';
import { decode, inputs, paint, thrownBy } from './support.ts';

const RF3 = 'org.richfaces.renderkit.html.';
const icon = (name, skin = {}, defaults = {}, attributes = {}) =>
  describeImage(
    /\.(png|gif)$/.test(name) ? `org.richfaces.images:${name}` : RF3 + name,
    inputs({ skin, defaults, attributes }),
  );

async function sketch(image, legend) {
  const { width, height, at } = await paint(image);
  const mark = (color) => (/^#\w{6}00$/.test(color) ? '.' : (legend[color] ?? '?'));
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => mark(at(x, y))).join(''));
}

test("an arrow is crisp, turned and in the skin's colour", async () => {
  const [skin, legend] = [{ generalTextColor: '#123456' }, { '#123456': '#' }];
  expect(await sketch(icon('spinnerArrowTop.png', skin), legend)).toEqual(['..#..', '.###.', '#####']);
  expect(await sketch(icon('spinnerArrowBottom.png', skin), legend)).toEqual(['#####', '.###.', '..#..']);
});

test('a sprite holds the normal arrow above the disabled one', async () => {
  const { at } = await paint(icon('menuNodeImage.png', { generalTextColor: 'navy', tabDisabledTextColor: 'gray' }));
  expect([at(3, 3), at(3, 10)]).toEqual(['#000080', '#808080']);
});

test('a translucent colour stays so', async () => {
  expect((await paint(icon('line.png', { trimColor: '#ff000080' }))).at(7, 0)).toBe('#ff000080');
});

test('an unset colour comes from DEFAULT, or is grey', () => {
  expect(icon('disc.png', {}, { headerTextColor: 'red' }).colors).toEqual(['#ff0000']);
  expect(icon('disc.png').colors).toEqual(['#808080']);
});

test('sort icons prefer their own parameters', () => {
  const [name, skin] = [
    'iconimages.DataTableIconSortAsc',
    { generalTextColor: '#111', generalBackgroundColor: '#fff' },
  ];
  expect(icon(name, skin).colors).toEqual(['#111111', '#ffffff']);
  expect(icon(name, { ...skin, dataTableSortIconColor: 'red', dataTableSortIconBorderColor: 'blue' }).colors).toEqual([
    '#ff0000',
    '#0000ff',
  ]);
});

test('a list button has an edge, and colours of its own where the skin sets them', async () => {
  const skin = { generalTextColor: '#111111', generalBackgroundColor: '#eeeeee', tabDisabledTextColor: '#999999' };
  const rows = await sketch(icon('images.OrderingListIconUp', skin), { '#111111': '#', '#eeeeee': 'o' });
  expect(rows.slice(4, 10).map((row) => row.slice(3, 12))).toEqual([
    '....o....',
    '...o#o...',
    '..o###o..',
    '.o#####o.',
    'o#######o',
    '.ooooooo.',
  ]);
  expect(icon('images.ListShuttleIconCopyDisabled', skin).colors).toEqual(['#999999', '#eeeeee']);
  expect(icon('images.ListShuttleIconCopy', { ...skin, selectListIconColor: 'red' }).colors).toEqual([
    '#ff0000',
    '#eeeeee',
  ]);
});

test("a panel menu's mark has the colour of its level", () => {
  const skin = { headerTextColor: 'red', headerBackgroundColor: 'blue' };
  const colorAt = (level) => icon('iconimages.PanelMenuIconDisc', skin, {}, { level }).colors[0];
  expect(['top', 'nested'].map(colorAt)).toEqual(['#ff0000', '#0000ff']);
  expect(thrownBy(() => colorAt('tpo')).cure).toContain('"top"');
});

test.each([
  ['BevelSeparatorImage', {}, [1, 6]],
  ['SimpleSeparatorImage', { lineType: 'dotted', height: '2px' }, [6, 2]],
  ['SimpleSeparatorImage', { lineType: 'dashed' }, [24, 6]],
  ['LineSeparatorImage', { height: '34' }, [2, 27]],
  ['GridSeparatorImage', { height: '34' }, [9, 21]],
  ['GridSeparatorImage', { height: '0' }, [9, 1]],
])('%s with %j is %j', (name, attributes, size) => {
  const { width, height } = icon(`images.${name}`, {}, {}, attributes);
  expect([width, height]).toEqual(size);
});

test('a double separator has a gap of a third', async () => {
  const image = icon('images.SimpleSeparatorImage', { headerBackgroundColor: '#123456' }, {}, { lineType: 'double' });
  expect((await sketch(image, { '#123456': '#' })).join('')).toBe('##..##');
});

test('the disabled calendar is grey', () => {
  const skin = { headerBackgroundColor: 'red', selectControlColor: 'blue' };
  expect(icon('disabledCalendarIcon.png', skin).colors).toEqual(['#4c4c4c', '#1d1d1d']);
});

test('a bad colour names its parameter', () => {
  expect(thrownBy(() => icon('disc.png', { headerTextColor: '"/><script>' })).input).toEqual({
    kind: 'parameter',
    name: 'headerTextColor',
  });
});

test.each([
  ['png', 'gif', 1],
  ['webp', 'webp', 2],
])('asked for as %s, the progress bar is an endless %s whose stripes move', async (format, expected, scale) => {
  const { bytes, extension } = await encodeImage(icon('pbAniBg.gif', { selectControlColor: '#000' }), {
    format,
    scale,
  });
  expect(extension).toBe(expected);
  expect(await sharp(bytes).metadata()).toMatchObject({
    format: expected,
    width: 24 * scale,
    height: 48 * scale,
    pages: 12,
    loop: 0,
    delay: Array(12).fill(100),
  });
  const frames = await Promise.all([0, 3, 6, 9].map((page) => decode(bytes, { page })));
  expect(frames.map(({ at }) => at(9 * scale, 24 * scale))).toEqual(['#616161', '#616161', '#000000', '#000000']);
});

test('every generator draws something of its size, at 1x and 2x', async () => {
  const values = { gradientType: 'glass', generalSizeFont: '11px', buttonSizeFont: '11px' };
  const everything = {
    ...inputs({ attributes: { baseColor: '#369' } }),
    parameter: (name) => values[name] ?? '#369',
  };
  const images = generatorKeys().map((key) => describeImage(key, everything));
  expect(['gradient', 'icon'].map((kind) => images.filter((image) => image.kind === kind).length)).toEqual([69, 121]);
  for (const image of images) {
    for (const scale of [1, 2]) {
      const { width, height, data } = await paint(image, { scale });
      expect([width, height]).toEqual([image.width * scale, image.height * scale]);
      expect(data.some((byte, index) => index % 4 === 3 && byte > 200)).toBe(image.drawing !== 'blank');
    }
  }
});
