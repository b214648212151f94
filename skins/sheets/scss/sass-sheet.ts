import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Sass from 'sass';
import type { SourceMapConsumer } from 'source-map-js';
import {
  fault,
  installedFolder,
  isPackageName,
  type Location,
  type Position,
  requireLater,
  Source,
  staysInside,
} from '../../../core/index.ts';
import type { ReaderContext } from '../reader.ts';
import type { Template } from '../template.ts';
import { Holes, holesAreUntouched, holesMayDiffer } from './holes.ts';
import { hostFunctions, type ParameterPolicy } from './host-functions.ts';
import { SearchPathImporter } from './importer.ts';
import { inspectsValues } from './inspects-values.ts';

const loadSass = requireLater<typeof Sass>('sass');
const loadSourceMaps = requireLater<{ SourceMapConsumer: typeof SourceMapConsumer }>('source-map-js');

export interface SassRun {
  template: Template;
  /** False when Sass passed on a hole where it should have computed with the value. */
  isSound: boolean;
  /** Whether real values could give other CSS than the filled holes do. */
  mayInspect: boolean;
}

/** One SCSS file, which can be run with any choice of open and known parameters. */
export class SassSheet {
  readonly #source: Source;
  readonly #context: ReaderContext;
  readonly #importer: SearchPathImporter;

  constructor(source: Source, context: ReaderContext) {
    this.#source = source;
    this.#context = context;
    this.#importer = new SearchPathImporter(context.path);
  }

  /** Throws InputError. A trial run keeps its warnings to itself. */
  run(policy: ParameterPolicy, isTrial: boolean): SassRun {
    const sass = loadSass();
    const holes = new Holes(this.#context);
    const start = { source: this.#source, offset: 0 };
    const folder = dirname(this.#context.sheet.file.replace(/!\/.*/, ''));
    const warnings: [message: string, location: Location][] = [];
    const warn = (message: string, { span }: { span?: Sass.SourceSpan }): unknown =>
      warnings.push([message.split('\n')[0] ?? '', this.#locate(span)]);
    let result: Sass.CompileResult;
    try {
      result = sass.compileString(this.#source.text, {
        url: this.#importer.urlOf(this.#context.sheet),
        importer: this.#importer,
        importers: [this.#importer, new sass.NodePackageImporter(folder), packageImporter(folder)],
        functions: hostFunctions(sass, policy, holes, start, this.#context),
        logger: { warn, debug: warn },
        quietDeps: true,
        charset: false,
        sourceMap: true,
      });
    } catch (error) {
      if (!(error instanceof sass.Exception)) throw error;
      const [message = '', ...cure] = error.sassMessage.split('\n').filter(Boolean);
      throw fault(message, cure.join(' ') || 'Mend the SCSS here.', this.#locate(error.span, error.sassStack));
    }
    const isSound = holesAreUntouched(result.css) && !warnings.some(([message]) => message.startsWith('math.div()'));
    for (const [message, location] of isSound || !isTrial ? warnings : []) {
      if (message.includes('skinsmith-hole-')) continue;
      this.#context.report.warn(message, 'This comes from Sass; see its documentation.', location);
    }
    const mayInspect =
      holesMayDiffer(result.css) || result.loadedUrls.some((url) => inspectsValues(this.#sourceAt(url)?.text ?? ''));
    return { template: this.#template(result, holes, start), isSound, mayInspect };
  }

  #template({ css, sourceMap }: Sass.CompileResult, holes: Holes, start: Position): Template {
    const origins = new Map<number, Position>();
    const map = sourceMap && new (loadSourceMaps().SourceMapConsumer)(sourceMap);
    map?.eachMapping(({ generatedLine, source: url, originalLine, originalColumn }) => {
      const source = origins.has(generatedLine) ? undefined : this.#importer.sourceAt(url ?? undefined);
      if (source)
        origins.set(generatedLine, { source, offset: source.offsetOf(originalLine ?? 1, (originalColumn ?? 0) + 1) });
    });
    let at = start;
    return css.split('\n').flatMap((line, index) => {
      at = origins.get(index + 1) ?? at;
      return holes.template(`${line}\n`, at);
    });
  }

  #sourceAt(url: URL | undefined): Source | undefined {
    return url?.protocol === 'file:' ? Source.read(fileURLToPath(url)) : this.#importer.sourceAt(url);
  }

  /** A fault inside our own module is the caller's, whose place only the stack gives. */
  #locate(span: Sass.SourceSpan | undefined, stack = ''): Location {
    const source = this.#sourceAt(span?.url);
    if (source && span) return source.locate(span.start.offset);
    const [, url, line, column] = /(skin:\/\/\S+) (\d+):(\d+)/.exec(stack) ?? [];
    const caller = this.#importer.sourceAt(url) ?? this.#source;
    return caller.locate(caller.offsetOf(Number(line ?? 1), Number(column ?? 1)));
  }
}

/** `@use 'PACKAGE/FILE'`, as bundlers read it. */
function packageImporter(folder: string): Sass.FileImporter<'sync'> {
  return {
    findFileUrl(url) {
      const name = /^~?((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ?? '';
      const path = decodeURIComponent(url.replace(/^~/, ''));
      const installed = isPackageName(name) && staysInside(path) ? installedFolder(name, folder) : undefined;
      return installed ? pathToFileURL(join(installed, path.slice(name.length))) : null;
    },
  };
}
