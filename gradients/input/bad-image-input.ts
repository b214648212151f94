import type { Given, InputName } from './given.ts';

/** A value that no image can be made from. It names the input, so that the caller can point at the line that gave it. */
export class BadImageInput extends Error {
  override name = 'BadImageInput';
  readonly input: InputName;
  readonly cure: string;

  constructor({ kind, name, text }: Given, problem: string, cure: string) {
    super(`${name} is ${JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text)}, which is ${problem}.`);
    this.input = { kind, name };
    this.cure = cure;
  }
}
