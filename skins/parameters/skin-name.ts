import { isReservedOnWindows } from '../../core/index.ts';

/** Why a name will not do for a skin that is built, where it goes into file names, selectors and code. */
export function skinNameProblem(name: string): string | undefined {
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,99}$/u.test(name) || name.endsWith('.')) {
    return 'Start with a letter or digit, and use at most 100 letters, digits, "-", "_" and ".".';
  }
  if (isReservedOnWindows(name)) return 'Windows reserves it.';
  if (/\.(?:scoped|controls|control-classes)$/i.test(name))
    return 'Its ending is that of a stylesheet of another skin.';
  return name === 'none' ? 'It stands for no base skin.' : undefined;
}
