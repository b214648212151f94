/** A method that those who use a component can call. */
export interface Method {
  name: string;
  /** Its parameters and result, as TypeScript: `(index: number): void`. */
  signature: string;
  description?: string;
}

const HOOKS = ['constructor', 'connected', 'willRender', 'rendered', 'disconnected', 'validate'];
const METHOD = /^(?: {4}\/\*\*((?:(?!\*\/)[\s\S])*)\*\/\n)? {4}([a-zA-Z]\w*)([<(].*(?:\n {4}[ }].*)*);$/gm;

/** The public methods of the default class in a declaration file, as TypeScript lays it out. */
export function publicMethods(declarations: string): Method[] {
  const name = /^export default (\w+);/m.exec(declarations)?.[1];
  const start = name ? `(?:export )?declare class ${name}\\b` : 'export default class';
  const [body = ''] = new RegExp(`^${start}[^]*?^}`, 'm').exec(declarations) ?? [];
  return [...body.matchAll(METHOD)]
    .map(([, comment, name = '', signature = '']) => ({
      name,
      signature: signature.replace(/\s+/g, ' '),
      description: comment?.replace(/\s*\n\s*\*?\s*/g, ' ').trim(),
    }))
    .filter(({ name }) => !HOOKS.includes(name));
}
