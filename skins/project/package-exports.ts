import type { Output, PackageExports } from '../outputs/output.ts';

/** A file of the package. `skin` is absent for one that speaks of them all. */
export interface WrittenFile {
  path: string;
  skin?: string;
}

/** The outputs' entries in `exports`. They are patterns, so that the list stays small however many skins there are. */
export function exportsOf(outputs: readonly Output[], filesOf: (output: Output) => WrittenFile[]): PackageExports {
  const entries: Record<string, PackageExports[string]> = {};
  for (const output of outputs) {
    const files = filesOf(output);
    for (const [key, target] of Object.entries(output.exports ?? everyFile(files))) {
      const pattern = typeof target === 'string' ? target : target.default;
      if (files.some(({ path }) => matches(`./${path}`, pattern))) entries[key] = target;
    }
  }
  const { '.': main, ...others } = entries;
  return { ...(main && { '.': main }), ...others };
}

function everyFile(files: readonly WrittenFile[]): PackageExports {
  const patterns = new Set(files.map(({ path, skin }) => `./${skin ? withStar(path, skin) : path}`));
  const entries: Record<string, PackageExports[string]> = {};
  for (const pattern of patterns) {
    const stem = pattern.replace(/\.(?:js|d\.ts)$/, '');
    const isModule = stem !== pattern && patterns.has(`${stem}.js`) && patterns.has(`${stem}.d.ts`);
    if (!isModule) entries[pattern] = pattern;
    else entries[stem] = entries[`${stem}.js`] = { types: `${stem}.d.ts`, default: `${stem}.js` };
  }
  return entries;
}

/** With a star for the skin's name, where that is a whole folder or starts the file's name. */
function withStar(path: string, skin: string): string {
  const steps = path.split('/');
  const index = steps.findLastIndex((step) => step === skin || step.startsWith(`${skin}.`));
  return steps.map((step, at) => (at === index ? `*${step.slice(skin.length)}` : step)).join('/');
}

function matches(path: string, pattern: string): boolean {
  const [start = '', end] = pattern.split('*');
  return end === undefined ? path === pattern : path.startsWith(start) && path.endsWith(end);
}
