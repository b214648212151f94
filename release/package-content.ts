import { fault, identitySchema, JsonFile, Source, validate } from '../core/index.ts';
import { replaceVersion } from './write-version.ts';

/** A package, unpacked in memory. */
export class PackageContent {
  /** Where it came from, for messages. */
  readonly origin: string;
  /** @internal */
  readonly files: ReadonlyMap<string, Buffer>;
  readonly name: string;
  readonly version: string;
  /** The keys of its `exports`. */
  readonly exports: string[];

  /** @internal */
  constructor(origin: string, files: ReadonlyMap<string, Buffer>) {
    this.origin = origin;
    this.files = files;
    const { name, version, exports } = validate(this.json('package.json'), identitySchema);
    this.name = name;
    this.version = version;
    this.exports = exports instanceof Object ? Object.keys(exports) : [];
  }

  json(path: string): JsonFile {
    const bytes = this.files.get(path);
    if (!bytes) throw fault(`${this.origin} has no ${path}.`, 'Name a package that skinsmith built.');
    return new JsonFile(Source.fromBytes(`${this.origin}/${path}`, bytes));
  }

  /** What a build under another version number would have given. */
  withVersion(version: string, manifestFile: string): PackageContent {
    const files = new Map(this.files);
    for (const path of ['package.json', manifestFile]) {
      const bytes = files.get(path);
      if (bytes) files.set(path, replaceVersion(bytes, [['version']], version));
    }
    return new PackageContent(this.origin, files);
  }
}
