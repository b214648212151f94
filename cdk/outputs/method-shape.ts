import { splitAsTyped } from './split-type.ts';

/** A TypeScript signature as the `parameters` and `return` of a Custom Elements Manifest. */
export function methodShape(signature: string): object {
  const [head = '', ...result] = splitAsTyped(signature, ':');
  const list = /^(?:<.*>)?\((.*)\)$/.exec(head)?.[1] ?? '';
  const parameters = splitAsTyped(list, ',').map((parameter) => {
    const [name = '', ...type] = splitAsTyped(parameter, ':');
    return {
      name: name.replace(/^\.{3}|\?$/g, ''),
      type: { text: type.join(': ') },
      optional: name.endsWith('?') || undefined,
      rest: name.startsWith('...') || undefined,
    };
  });
  return { parameters, return: { type: { text: result.join(': ') } } };
}
