import { given } from '../input/given.ts';
import { readSize } from '../input/read-size.ts';
import type { NamedGradient } from './catalogue.ts';

/** The gradient that RichFaces 4 makes of the settings of a BaseGradient. Throws BadImageInput. */
export function baseGradient(settings: ReadonlyMap<string, string>): NamedGradient {
  const size = (name: string, usual: number): number => {
    const value = given('attribute', name, settings.get(name));
    return value ? readSize(value) : usual;
  };
  const [width, height] = [Math.max(size('width', 30), 1), Math.max(size('height', 50), 1)];
  const isHorizontal = settings.get('horizontal')?.toLowerCase() === 'true';
  const fillsImage = settings.get('gradientHeight')?.startsWith('-');
  return {
    size: [width, height, fillsImage ? (isHorizontal ? width : height) : size('gradientHeight', 20)],
    colors: [
      settings.get('baseColorParam') ?? 'headerBackgroundColor',
      settings.get('gradientColorParam') ?? 'headerGradientColor',
    ],
    direction: isHorizontal ? 'horizontal' : 'vertical',
  };
}
