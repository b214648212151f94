import { type Diagnostic, fault, locate, Report, UsageError } from '../../core/index.ts';
import {
  BadImageInput,
  CUSTOM_GRADIENT,
  cssGradient,
  describeFreeGradient,
  describeImage,
  type EncodedImage,
  encodeImage,
  type Given,
  type GradientTypes,
  given,
  type ImageDescription,
  type ImageInputs,
  resolveGeneratorName,
} from '../../gradients/index.ts';
import type { Skin } from '../parameters/skin.ts';
import { NamedInputs, type SearchOptions } from './named-inputs.ts';

export interface MakeImageOptions extends SearchOptions {
  /** A named gradient or icon: its key, or the key's last part. Without one, `to` is needed. */
  generator?: string | undefined;
  /** A skin's name or file. Default: DEFAULT. */
  skin?: string | undefined;
  /** A CSS colour, or the name of one of the skin's parameters. Default: `to`. */
  from?: string | undefined;
  /** A CSS colour, or the name of one of the skin's parameters. */
  to?: string | undefined;
  /** Default: the skin's gradientType. */
  type?: string | undefined;
  /** The length over which the colour changes. Default: all of `size`, or else 22px. */
  ramp?: string | undefined;
  /** Where the ramp lies: top, middle or bottom. Default: middle. */
  valign?: string | undefined;
  /** `WIDTHxHEIGHT`. Default: 20x500, or 500x20 when horizontal. */
  size?: string | undefined;
  /** vertical or horizontal. Default: vertical. */
  direction?: string | undefined;
  /** Default: png, which gives a GIF for an animation. */
  format?: 'png' | 'webp' | 'css' | undefined;
  /** Pixels for each CSS pixel, from 1 to 4. Default: 1. */
  scale?: number | undefined;
  gradientTypes?: GradientTypes | undefined;
}

/** The bytes of a file; for CSS, those of one `linear-gradient(...)`. */
export interface MadeImage extends EncodedImage {
  /** In CSS pixels. */
  width: number;
  height: number;
  warnings: Diagnostic[];
}

const FREE_OPTIONS = ['from', 'to', 'ramp', 'valign', 'size', 'direction'] as const;

/**
 * Makes one gradient or icon. Throws UsageError for a bad option, and InputError for a fault in the skin.
 *
 * @example
 * ```ts
 * import { makeImage } from 'skinsmith';
 *
 * const { bytes, width, height } = await makeImage({ from: '#fff', to: '#0b7a75', size: '20x100' });
 * console.log(bytes.length, width, height);
 * ```
 */
export async function makeImage(options: MakeImageOptions): Promise<MadeImage> {
  const report = new Report();
  const { skin: name = 'DEFAULT', path, cwd, gradientTypes } = options;
  const input = await NamedInputs.open({ path, cwd, gradientTypes }, [name], report);
  const skin = input.skin(name);
  report.throwIfFailed();
  const image = describe(
    { ...options, gradientTypes: input.pipeline.gradientTypes },
    skin,
    input.pipeline.catalogue.defaults,
  );
  return { ...(await encode(image, options)), width: image.width, height: image.height, warnings: report.warnings };
}

function describe(options: MakeImageOptions, skin: Skin, defaults: Skin): ImageDescription {
  const key = options.generator === undefined ? CUSTOM_GRADIENT : resolveGeneratorName(options.generator);
  const type = given('attribute', 'type', options.type);
  const inputs: ImageInputs = {
    parameter: (name) => (name === 'gradientType' && type ? type.text : skin.get(name)),
    defaultParameter: (name) => defaults.get(name),
    attribute: () => undefined,
    gradientTypes: options.gradientTypes,
  };
  try {
    return key === CUSTOM_GRADIENT ? describeFree(options, skin, inputs) : describeNamed(key, options, inputs);
  } catch (error) {
    if (!(error instanceof BadImageInput)) throw error;
    const { kind, name } = error.input;
    if (kind === 'attribute' || (name === 'gradientType' && type))
      throw new UsageError(`${error.message} ${error.cure}`);
    throw fault(error.message, error.cure, locate((skin.get(name) ? skin : defaults).origin(name)?.valueAt));
  }
}

function describeFree(options: MakeImageOptions, skin: Skin, inputs: ImageInputs): ImageDescription {
  const [from, to, ramp, valign, size, direction] = FREE_OPTIONS.map((name): Given | undefined => {
    const value = given('attribute', name, options[name]);
    if (!value || !skin.entry(value.text)) return value;
    const parameter = given('parameter', value.text, skin.get(value.text));
    if (parameter) return parameter;
    throw new UsageError(`${name} is "${value.text}", which the skin ${skin.name} leaves unset.`);
  });
  if (!to) throw new UsageError('Give a colour as "to", or name a generator.');
  return describeFreeGradient({ from, to, ramp, valign, size, direction }, inputs);
}

function describeNamed(key: string, options: MakeImageOptions, inputs: ImageInputs): ImageDescription {
  const extra = FREE_OPTIONS.find((name) => options[name] !== undefined);
  const image = extra ? undefined : describeImage(key, inputs);
  if (image) return image;
  throw new UsageError(`${options.generator} has its own shape and the skin's colours. Leave out "${extra}".`);
}

async function encode(image: ImageDescription, { format, scale }: MakeImageOptions): Promise<EncodedImage> {
  if (format !== 'css') return encodeImage(image, { format, scale });
  if (image.kind === 'icon') throw new UsageError('An icon cannot be written as CSS. Choose png or webp.');
  return { bytes: Buffer.from(cssGradient(image)), extension: 'css' };
}
