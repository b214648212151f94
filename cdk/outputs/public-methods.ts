import { posix } from 'node:path';

/** A method that those who use a component can call. */
export interface Method {
  name: string;
  /** Its parameters and result, as TypeScript: `(index: number): void`. */
  signature: string;
  description?: string;
}

const HOOKS = ['constructor', 'connected', 'willRender', 'rendered', 'disconnected', 'validate'];
const METHOD = /^(?: {4}\/\*\*((?:(?!\*\/)[\s\S])*)\*\/\n)? {4}([a-zA-Z]\w*)([<(].*(?:\n {4}[ }].*)*);$/gm;

/**
 * The public methods of a class in the declaration file `path`, as TypeScript lays it out, and of the library's own
 * classes that it extends. `name` is the class's name in that file, or `default`.
 */
export function publicMethods(declarations: ReadonlyMap<string, string>, path: string, name = 'default'): Method[] {
  // The generated base class has only what the config says, and the runtime's members.
  const text = path.startsWith('types/generated/') ? '' : (declarations.get(path) ?? '');
  const local = (name === 'default' && /^export default (\w+);/m.exec(text)?.[1]) || name;
  const start =
    local === 'default'
      ? 'export default (?:abstract )?class'
      : `(?:export (?:default )?)?(?:declare )?(?:abstract )?class ${local}\\b`;
  const [body] = new RegExp(`^${start}[^]*?^}`, 'm').exec(text) ?? [];
  if (!body) {
    // What a mixin was applied to, or a class of another file.
    const mixed = new RegExp(`^declare const ${local}: [^]*?typeof (\\w+)`, 'm').exec(text)?.[1];
    const [file, exported] = mixed ? [path, mixed] : importOf(text, path, local);
    return file ? publicMethods(declarations, file, exported) : [];
  }
  const own = methodsIn(body);
  const parent = /^.*?class \w*(?:<.*?>)? ?extends (\w+)/.exec(body)?.[1];
  const inherited = parent ? publicMethods(declarations, path, parent) : [];
  return [...own, ...inherited.filter((method) => !own.some((one) => one.name === method.name))];
}

/** The library's file that a name is imported from, and its name there. */
function importOf(text: string, path: string, name: string): [file: string, exported: string] | [] {
  for (const [, whole, named = '', from = ''] of text.matchAll(
    /^import (?:type )?(\w+)?,? ?(?:\{(.*)\})? ?from ["'](\..*)\.js["']/gm,
  )) {
    const pair = named
      .split(',')
      .map((one) =>
        one
          .trim()
          .replace(/^type /, '')
          .split(' as '),
      )
      .find((names) => names.at(-1) === name);
    const exported = whole === name ? 'default' : pair?.[0];
    if (exported) return [`${posix.join(posix.dirname(path), from)}.d.ts`, exported];
  }
  return [];
}

function methodsIn(body: string): Method[] {
  return [...body.matchAll(METHOD)]
    .map(([, comment, name = '', signature = '']) => ({
      name,
      signature: signature.replace(/\s+/g, ' '),
      description: comment?.replace(/\s*\n\s*\*?\s*/g, ' ').trim(),
    }))
    .filter(({ name }) => !HOOKS.includes(name));
}
