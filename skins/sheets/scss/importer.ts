import { posix } from 'node:path';
import type { CanonicalizeContext, Importer } from 'sass';
import type { Resource, SearchPath, Source } from '../../../core/index.ts';

/** `@use 'skinsmith' as skin`: thin wrappers, which give the host functions a namespace. */
const MODULE_URL = 'skinsmith:module';
const MODULE = `
@use 'sass:meta';
@use 'sass:string';
@function param($name, $default: null) {
  $value: skinsmith-param($name, $default);
  // A calc() that JavaScript returns is simplified to a string, to which Sass would add anything.
  @if meta.type-of($value) == string and string.index($value, 'skinsmith-hole-') == 1 { @return calc(#{$value}); }
  @return $value;
}
@function resource($key, $attributes...) { @return skinsmith-resource($key, meta.keywords($attributes)); }
@function gradient($from, $to, $height: 22px, $valign: top, $type: null) {
  @return resource('org.richfaces.renderkit.html.CustomizeableGradient',
    $gradientColor: $from, $baseColor: $to, $gradientHeight: $height, $valign: $valign, $gradientType: $type);
}`;

/** Lets Sass load partials from the search path, archives included, and from nowhere outside it. */
export class SearchPathImporter implements Importer<'sync'> {
  readonly #path: SearchPath;
  readonly #resources = new Map<string, Resource>();
  readonly #sources = new Map<string, Source>();

  constructor(path: SearchPath) {
    this.#path = path;
  }

  urlOf(resource: Resource): URL {
    const root = this.#path.roots.indexOf(resource.root);
    const url = new URL(`skin://root${root}/${resource.name.split('/').map(encodeURIComponent).join('/')}`);
    this.#resources.set(url.href, resource);
    return url;
  }

  /** The text of a loaded file, if it is one of the user's on the search path. */
  sourceAt(url: URL | string | undefined): Source | undefined {
    const resource = this.#resources.get(String(url));
    if (resource && !this.#sources.has(resource.file)) this.#sources.set(resource.file, this.#path.sourceOf(resource));
    return resource && this.#sources.get(resource.file);
  }

  canonicalize = (url: string, { fromImport }: CanonicalizeContext): URL | null => {
    if (url === 'skinsmith' || url === MODULE_URL) return new URL(MODULE_URL);
    const [, host, path = ''] = /^(?:skin:\/\/([^/]*)\/|resource:\/+|(?![a-z][\w+.-]*:))(.*)$/.exec(url) ?? [];
    if (!path) return null;
    const neighbour = [...this.#resources].find(([href]) => href.startsWith(`skin://${host}/`))?.[1];
    const find = (name: string): Resource | undefined =>
      neighbour ? this.#path.findBeside({ ...neighbour, name: '_' }, name) : this.#path.find(name);
    for (const rivals of spellings(decodeURIComponent(path), fromImport)) {
      const [found, ...others] = rivals.flatMap((name) => find(name) ?? []);
      const twin = others.find(({ root }) => root === found?.root);
      // Thrown as plain text, so that Sass points at the rule.
      if (twin) throw `This could be ${found?.name} or ${twin.name}.\nRename one of them.`;
      if (found) return this.urlOf(found);
    }
    return null;
  };

  load = (url: URL): ReturnType<Importer<'sync'>['load']> => {
    const contents = url.href === MODULE_URL ? MODULE : this.sourceAt(url)?.text;
    const extension = posix.extname(url.pathname).toLowerCase();
    const syntax = extension === '.css' ? 'css' : extension === '.sass' ? 'indented' : 'scss';
    return contents === undefined ? null : { contents, syntax, sourceMapUrl: url };
  };
}

/** The files that a name may mean, in Sass's order. Those in one group must not both exist. */
function spellings(name: string, fromImport: boolean): string[][] {
  const withPartial = (file: string): string[] => [file, posix.join(posix.dirname(file), `_${posix.basename(file)}`)];
  const [, stem, ending] = /^(.*)(\.(?:s[ac]ss|css))$/i.exec(name) ?? [];
  const stems = stem ? [stem] : [name, `${name}/index`];
  const endings = ending ? [[ending]] : [['.scss', '.sass'], ['.css']];
  return stems
    .flatMap((one) => (fromImport ? [`${one}.import`, one] : [one]))
    .flatMap((one) => endings.map((group) => group.flatMap((end) => withPartial(one + end))));
}
