import { fault, locate, messageOf, type Position } from '../../core/index.ts';
import type { EncodedImage } from '../../gradients/index.ts';

/** What an image generator draws from. */
export interface GeneratorInput {
  /** The name of the skin being built. */
  skin: string;
  parameter(name: string): string | undefined;
  /** The `f:attribute` arguments that are not blank. */
  attributes: Readonly<Record<string, string>>;
}

/** Stands in for a Java resource class. Gives SVG text, or the bytes of a PNG, GIF, JPEG, WebP or AVIF file. */
export type ImageGenerator = (input: GeneratorInput) => string | Uint8Array | Promise<string | Uint8Array>;

/** By the key that sheets name them with. */
export type ImageGenerators = Readonly<Record<string, ImageGenerator>>;

const SIGNATURES = Object.entries({
  png: /^\x89PNG/,
  gif: /^GIF8/,
  jpg: /^\xff\xd8/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi/s,
  svg: /<svg[\s>]/,
});

export async function runGenerator(
  key: string,
  generate: ImageGenerator,
  input: GeneratorInput,
  at: Position,
): Promise<EncodedImage> {
  let result: unknown;
  try {
    result = await generate(input);
  } catch (error) {
    const message = `The image generator "${key}" failed for the skin ${input.skin}: ${messageOf(error)}`;
    throw fault(message, 'Mend the generator, or the values that it is given.', locate(at));
  }
  const bytes = typeof result === 'string' || result instanceof Uint8Array ? Buffer.from(result) : Buffer.alloc(0);
  const head = bytes.toString('latin1', 0, 1024);
  const extension = SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
  if (extension) return { bytes, extension };
  const cure = 'Return SVG text, or the bytes of a PNG, GIF, JPEG, WebP or AVIF file.';
  throw fault(`The image generator "${key}" did not return an image.`, cure, locate(at));
}
