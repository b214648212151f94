import { parseColor } from '../gradients/index.ts';
import { showsColor } from './terminal.ts';

/** A patch of a colour on a terminal. Nothing for any other value, or anywhere else. */
export function swatch(value: string | null | undefined): string {
  const color = value && showsColor(process.stdout) ? parseColor(value) : undefined;
  return color ? `\x1b[48;2;${color.r};${color.g};${color.b}m  \x1b[0m` : '';
}
