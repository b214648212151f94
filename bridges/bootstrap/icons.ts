import type { Declarations } from '../shared/css.ts';

const PATHS = {
  tick: 'M4.5 8.3 7 10.8l4.5-5.3',
  chevron: 'm3 5.5 5 5 5-5',
  cross: 'M2 2l12 12M14 2 2 14',
  bars: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  alert: 'M8 4.8v3.7M8 11.2v.1M8 1.2a6.8 6.8 0 1 0 .01 0',
};
type Icon = keyof typeof PATHS;

function image(icon: Icon, color: string, width = 1.8): string {
  const stroke = `stroke='${color}' stroke-width='${width}' stroke-linecap='round' stroke-linejoin='round'`;
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><path d='${PATHS[icon]}' fill='none' ${stroke}/></svg>`;
  return `url("data:image/svg+xml,${svg.replaceAll("'", '"').replace(/[<>#%"\\]/g, encodeURIComponent)}")`;
}

/** Paints an element as an icon, in a colour that may be a variable. */
export function masked(icon: Icon, color: string, size: string, width?: number): Declarations {
  return { background: color, mask: `${image(icon, 'black', width)} center / ${size} no-repeat` };
}

/** An image cannot read variables, and an input cannot be masked, so each skin gets these in its own colours. */
export function iconVariables(skin: { get(parameter: string): string | undefined }): Record<string, string> {
  const painted = (icon: Icon, parameter: string, otherwise: string, width?: number): string => {
    const color = skin.get(parameter);
    return image(icon, color && !/var\(|currentcolor|['<&]/i.test(color) ? color : otherwise, width);
  };
  return {
    '--skin-icon-tick': painted('tick', 'generalBackgroundColor', 'white'),
    '--skin-icon-chevron': painted('chevron', 'neutralTextColor', 'gray'),
    '--skin-icon-valid': painted('tick', 'successMarkColor', 'green'),
    '--skin-icon-invalid': painted('alert', 'errorMarkColor', 'red', 1.4),
  };
}
