import { fault, locate, type Position } from '../../core/index.ts';
import {
  BadImageInput,
  describeImage,
  type ImageInputs,
  liveGradient,
  type NamedGradient,
} from '../../gradients/index.ts';
import { addRequest } from '../images/image-request.ts';
import { runGenerator } from '../images/own-generator.ts';
import { variableName } from '../parameters/variable-name.ts';
import type { Filling } from './fill-context.ts';
import { joinPieces, liveText, type Piece } from './piece.ts';

/** The filled `f:attribute`s of an image, by name. */
export type ImageArguments = Map<string, { pieces: Piece[]; at: Position }>;

/** Notes that the filler's skin needs the image of this key, and gives the token that stands for its URL. */
export function requestImage(key: string, args: ImageArguments, at: Position, filler: Filling): string {
  const origin = filler.context.finder.requireImage(key, at);
  if (origin.kind === 'file') return addRequest(filler.images, origin.resource.file, origin);
  if (origin.kind === 'own') {
    const values = [...args].map(([name, { pieces }]) => [name, joinPieces(pieces).trim()] as const);
    const attributes = Object.fromEntries([...(origin.settings ?? []), ...values.filter(([, value]) => value)]);
    const { skin } = filler;
    const input = { skin: skin.name, parameter: (name: string) => filler.get(name), attributes };
    // A generator may read any parameter, so only skins that agree in all of them can share its image.
    const identity = JSON.stringify([key, attributes, skin.name, skin.keys().map((name) => skin.get(name))]);
    return addRequest(filler.images, identity, {
      kind: 'own',
      make: () => runGenerator(origin.key, origin.generate, input, at),
    });
  }
  try {
    return requestDrawing(origin.gradient ?? origin.key, args, filler);
  } catch (error) {
    if (!(error instanceof BadImageInput)) throw error;
    const location = locate(originOf(error, args, filler) ?? at);
    // One bad value is one fault, however many images use it.
    if (location && filler.context.report.hasErrorAt(location)) return '';
    throw fault(error.message, error.cure, location);
  }
}

function requestDrawing(key: string | NamedGradient, args: ImageArguments, filler: Filling): string {
  const { catalogue, gradientTypes } = filler.context;
  const inputs: ImageInputs = {
    parameter: (name) => filler.get(name),
    defaultParameter: (name) => catalogue.defaults.get(name),
    attribute: (name) => joinPieces(args.get(name)?.pieces ?? []),
    gradientTypes,
  };
  const description = describeImage(key, inputs);
  if (!description) throw new Error(`${key} is listed as a generator, but describes no image`);
  const live: ImageInputs = {
    ...inputs,
    parameter: (name) =>
      liveText({ text: filler.get(name) ?? inputs.defaultParameter(name) ?? '', variable: variableName(name) }),
    attribute: (name) => args.get(name)?.pieces.map(liveText).join(''),
  };
  const css = filler.mode === 'variables' ? liveGradient(key, live, filler.get('gradientType')) : undefined;
  if (css !== undefined) return addRequest(filler.images, css, { kind: 'css', css });
  return addRequest(filler.images, JSON.stringify(description), { kind: 'drawn', description });
}

/** Where a bad value was written: in the skin file if it came from there. */
function originOf({ input }: BadImageInput, args: ImageArguments, { skin }: Filling): Position | undefined {
  if (input.kind === 'parameter') return skin.origin(input.name)?.valueAt;
  const argument = args.get(input.name);
  const parameter = argument?.pieces.find((piece) => piece.text)?.parameter;
  return (parameter && skin.origin(parameter)?.valueAt) || argument?.at;
}
