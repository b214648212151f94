import { fromHex, toHex } from '../color/hex.ts';
import { TRANSPARENT } from '../color/rgba.ts';
import type { IconDescription } from './description.ts';
import { drawingOf } from './drawings/index.ts';
import type { Fade, Figure, Group, Shape } from './shape.ts';

interface Canvas {
  colors: readonly string[];
  frame: number;
  /** The SVG gradients made so far. */
  fades: string[];
}

/** The icon as SVG, with an animation's frames one below the other. */
export function iconSvg({ drawing, colors, width, height }: IconDescription, scale: number): string {
  const { shapes, smooth, animation } = drawingOf(drawing, height);
  const fades: string[] = [];
  const frames = Array.from({ length: animation?.frames ?? 1 }, (_, frame) =>
    element('svg', { y: frame * height, width, height }, writeShapes(shapes, { colors, frame, fades })),
  );
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: width * scale,
    height: height * scale * frames.length,
    viewBox: `0 0 ${width} ${height * frames.length}`,
    'shape-rendering': smooth || scale > 1 ? 'auto' : 'crispEdges',
  };
  return element('svg', root, fades.join('') + frames.join(''));
}

function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

function writeShapes(shapes: Shape[], canvas: Canvas): string {
  return shapes.map((shape) => ('shapes' in shape ? writeGroup(shape, canvas) : writeFigure(shape, canvas))).join('');
}

function writeGroup({ shapes, at = [0, 0], turn = 0, repeat, drift = [0, 0] }: Group, canvas: Canvas): string {
  const { times, by } = repeat ?? { times: 1, by: [0, 0] };
  const content = writeShapes(shapes, canvas);
  return Array.from({ length: times }, (_, copy) => {
    const shift = ([0, 1] as const).map((axis) => at[axis] + by[axis] * copy + drift[axis] * canvas.frame);
    return element('g', { transform: `translate(${shift}) rotate(${turn})` }, content);
  }).join('');
}

function writeFigure(figure: Figure, canvas: Canvas): string {
  const { fill, opacity = 1 } = figure;
  const color = fromHex(typeof fill === 'number' ? (canvas.colors[fill] ?? TRANSPARENT) : fill);
  const solid = toHex({ ...color, alpha: 1 });
  const paint =
    typeof opacity === 'number'
      ? { fill: solid, 'fill-opacity': color.alpha * opacity }
      : { fill: addFade(opacity, solid, canvas), 'fill-opacity': color.alpha };
  if ('polygon' in figure) return element('polygon', { points: figure.polygon.join(' '), ...paint });
  if ('circle' in figure)
    return element('circle', { cx: figure.circle[0], cy: figure.circle[1], r: figure.radius, ...paint });
  const [x, y, width, height] = figure.rect;
  return element('rect', { x, y, width, height, ...paint });
}

function addFade({ from: [x1, y1], to: [x2, y2], opacity }: Fade, color: string, { fades }: Canvas): string {
  const id = `fade${fades.length}`;
  const stops = opacity.map((value, offset) => element('stop', { offset, 'stop-color': color, 'stop-opacity': value }));
  fades.push(element('linearGradient', { id, gradientUnits: 'userSpaceOnUse', x1, y1, x2, y2 }, stops.join('')));
  return `url(#${id})`;
}
