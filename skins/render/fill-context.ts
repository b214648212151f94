import type { Report } from '../../core/index.ts';
import type { GradientTypes } from '../../gradients/index.ts';
import type { ImageRequests } from '../images/image-request.ts';
import type { ResourceFinder } from '../images/resource-finder.ts';
import type { Skin } from '../parameters/skin.ts';
import type { SkinCatalogue } from '../parameters/skin-catalogue.ts';
import type { FillMode } from '../sheets/template.ts';

/** What all the skins of a run share. */
export interface FillContext {
  catalogue: SkinCatalogue;
  finder: ResourceFinder;
  report: Report;
  defines: ReadonlyMap<string, string>;
  gradientTypes: GradientTypes | undefined;
  /** The holes already warned of, so that a thousand skins give one warning. */
  warned: Set<string>;
  /** Every parameter and `--skin-` variable that a sheet has asked for. */
  used: Set<string>;
}

/** One skin, as its sheets are being filled in. */
export interface Filling {
  readonly skin: Skin;
  readonly mode: FillMode;
  readonly context: FillContext;
  readonly images: ImageRequests;
  get(parameter: string): string | undefined;
}
