import { type Drawing, type Fill, type Group, INK, type Point, SECOND, type Shape } from '../shape.ts';

const TURNS = { down: 0, left: 90, up: 180, right: 270 };
type Heading = keyof typeof TURNS;

/** Turns shapes that point down at the origin. */
const pointing = (heading: Heading, tip: Point, ...shapes: Shape[]): Group => ({
  at: tip,
  turn: TURNS[heading],
  shapes,
});

export function arrow(heading: Heading, tip: Point, depth: number, fill: Fill = INK): Group {
  // biome-ignore format: one outline
  return pointing(heading, tip, { polygon: [[0, 0], [-depth, -depth], [depth, -depth]], fill });
}

/** `tint` is how much of the arrow's colour its edge takes on. */
function edgedArrow(heading: Heading, tip: Point, depth: number, tint = 0): Shape[] {
  const [wing, back] = [depth + 0.5, -depth - 1];
  // biome-ignore format: one outline
  const edge: Point[] = [[0, 1], [-wing, 1 - wing], [1 - depth, back], [depth - 1, back], [wing, 1 - wing]];
  const tinted = tint ? [pointing(heading, tip, { polygon: edge, fill: INK, opacity: tint })] : [];
  return [pointing(heading, tip, { polygon: edge, fill: SECOND }), ...tinted, arrow(heading, tip, depth)];
}

function chevrons(heading: Heading, tip: Point, span = 3.5): Drawing {
  // biome-ignore format: one outline
  const stroke: Point[] = [[0, 0], [-span, -span], [-span, -span - 2], [0, -2], [span, -span - 2], [span, -span]];
  const pair: Group = { repeat: { times: 2, by: [0, -3] }, shapes: [{ polygon: stroke, fill: INK }] };
  return { size: [16, 16], shapes: [pointing(heading, tip, pair)] };
}

const triangle = (heading: Heading, tip: Point): Drawing => ({
  size: [16, 16],
  shapes: [arrow(heading, tip, 4)],
  smooth: true,
});

export const ARROWS = {
  chevronRight: chevrons('right', [12, 7.5]),
  nearChevronRight: chevrons('right', [11.5, 7.5]),
  chevronLeft: chevrons('left', [5, 7.5]),
  chevronDown: chevrons('down', [7.5, 12]),
  chevronUp: chevrons('up', [7, 3.5], 4),
  triangleRight: triangle('right', [10, 8]),
  triangleLeft: triangle('left', [6, 8]),
  triangleDown: triangle('down', [8, 11]),
  triangleUp: triangle('up', [8, 6]),
  crispTriangleRight: { size: [16, 16], shapes: [arrow('right', [10, 7.5], 4)] },
  crispTriangleDown: { size: [16, 16], shapes: [arrow('down', [8, 10.4], 3.5)] },
  crispTriangleUp: { size: [16, 16], shapes: [arrow('up', [8, 5.6], 4.5)] },
  crispTriangleLeft: { size: [16, 16], shapes: [arrow('left', [6, 7.5], 4)] },
  edgedDown: { size: [15, 15], shapes: edgedArrow('down', [7.5, 10], 4, 0.63) },
  edgedUp: { size: [15, 15], shapes: edgedArrow('up', [7.5, 5], 4, 0.63) },
  smallEdgedDown: { size: [14, 7], shapes: edgedArrow('down', [7.5, 5], 3) },
  smallEdgedUp: { size: [14, 7], shapes: edgedArrow('up', [7.5, 3], 3) },
  spinnerDown: { size: [5, 3], shapes: [arrow('down', [2.5, 3], 3)] },
  spinnerUp: { size: [5, 3], shapes: [arrow('up', [2.5, 0], 3)] },
  sliderDown: { size: [7, 7], shapes: [arrow('down', [3.5, 5], 4)] },
  sliderLeft: { size: [7, 7], shapes: [arrow('left', [1, 3.5], 4)] },
  sliderRight: { size: [7, 7], shapes: [arrow('right', [6, 3.5], 4)] },
  tallSliderDown: { size: [7, 8], shapes: [arrow('down', [3.5, 6], 4)] },
  tallSliderUp: { size: [7, 8], shapes: [arrow('up', [3.5, 2], 4)] },
  tallSliderLeft: { size: [7, 8], shapes: [arrow('left', [1, 3.5], 4)] },
  tallSliderRight: { size: [7, 8], shapes: [arrow('right', [5, 3.5], 4)] },
  submenu: { size: [7, 14], shapes: [arrow('right', [6, 3.5], 4), arrow('right', [6, 10.5], 4, SECOND)] },
  roomySubmenu: { size: [16, 32], shapes: [arrow('right', [10, 8.5], 4), arrow('right', [10, 24.5], 4, SECOND)] },
} satisfies Record<string, Drawing>;
