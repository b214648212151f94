import type { Position, Report, Resource, SearchPath } from '../../core/index.ts';
import type { SkinFile } from '../parameters/skin-file.ts';

/** A skin that is not simply a skin file. As a resource, it is the file that gives it. */
export interface SkinSource extends Resource {
  kind: 'row' | 'tokens';
  skinName: string;
  at: Position;
  /** Notes the files that it reads in `path.used`. Throws InputError. */
  read(path: SearchPath, report: Report): SkinFile;
}

export const isSkinSource = (resource: Resource): resource is SkinSource => 'skinName' in resource;
