import { didYouMean, UsageError } from '../core/index.ts';
import { generatorKeys } from './describe-image.ts';

const shortName = (key: string): string => key.slice(key.lastIndexOf(key.includes(':') ? ':' : '.') + 1);

/** The key that a person means by a whole key, or by its last part: `GradientA`, `plus.png`. */
export function resolveGeneratorName(name: string): string {
  const keys = generatorKeys();
  const key = keys.find((key) => key === name || shortName(key) === name);
  if (key) return key;
  const cure = didYouMean(shortName(name), keys.map(shortName), '"skin gradient --list" shows them all.');
  throw new UsageError(`There is no image generator "${name}". ${cure}`);
}
