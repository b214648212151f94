import {
  errorCode,
  fault,
  InputError,
  type Location,
  messageOf,
  type ProjectPackage,
  type Report,
  staysInside,
  type WriteFile,
} from '../../core/index.ts';
import type { Output, OutputContext } from '../outputs/output.ts';
import { MANIFEST_FILE } from './manifest.ts';

const RESERVED = new Set(['package.json', 'readme.md', MANIFEST_FILE, '.skinsmith-output']);

/** Who wrote a file. `skin` is absent for a file of the whole package. */
interface Writer {
  output: Output;
  skin?: string | undefined;
}

/** Calls outputs, and keeps track of what each has written, so that none can write over another. */
export class OutputRun {
  readonly outputs: readonly Output[];
  readonly #formats: readonly Output[];
  readonly #package: ProjectPackage;
  readonly #report: Report;
  /** By path in lower case, as some file systems see it. */
  readonly #writers = new Map<string, Writer>();

  constructor(formats: readonly Output[], others: readonly Output[], project: ProjectPackage, report: Report) {
    this.outputs = [...formats, ...others];
    this.#formats = formats;
    this.#package = project;
    this.#report = report;
  }

  /** Lets these paths be written again. */
  release(paths: Iterable<string>): void {
    for (const path of paths) this.#writers.delete(path.toLowerCase());
  }

  /** Runs one hook of an output. The paths that it writes are added to `files`. */
  async call<Result>(
    writer: Writer,
    write: WriteFile,
    files: string[],
    hook: (context: OutputContext) => Result | Promise<Result>,
  ): Promise<Result> {
    const { output, skin } = writer;
    const { dir, fields } = this.#package;
    try {
      return await hook({
        dir,
        package: fields,
        write: (path, content) => {
          this.#claim(path, writer);
          write(path, content);
          files.push(path);
        },
        warn: (message, cure, location) => this.#report.warn(message, cure, location ?? this.#placeOf(output)),
        error: (message, cure, location) => this.#report.error(message, cure, location ?? this.#placeOf(output)),
      });
    } catch (error) {
      const isTheDisks = /^E(?:NOSPC|DQUOT|ROFS|IO|MFILE)$/.test(errorCode(error) ?? '');
      if (error instanceof InputError || isTheDisks || this.#formats.includes(output)) throw error;
      const message = `The output ${output.name} failed${skin ? ` on ${skin}` : ''}: ${messageOf(error)}`;
      throw fault(message, `Mend its ${skin ? 'perSkin' : 'perPackage'}.`, this.#placeOf(output));
    }
  }

  /** The output that wrote a file. */
  writerOf(path: string): Output | undefined {
    return this.#writers.get(path.toLowerCase())?.output;
  }

  #claim(path: string, writer: Writer): void {
    const key = String(path).toLowerCase();
    const refuse = (problem: string, cure: string): Error =>
      fault(`${describe(writer)} writes "${path}", ${problem}.`, cure, this.#placeOf(writer.output));
    if (!staysInside(key) || /\\|(?:^|\/)\.?(?:\/|$)/.test(key))
      throw refuse('which is not a path inside the package', 'Give a relative path, with forward slashes.');
    if (RESERVED.has(key) || /^(?:sources|extensions)\//.test(key))
      throw refuse('which the build keeps for itself', 'Choose another path.');
    const other = this.#writers.get(key);
    if (other) throw refuse(`as ${describe(other).replace('The', 'the')} does`, 'Give each file a path of its own.');
    this.#writers.set(key, writer);
  }

  #placeOf(output: Output): Location | undefined {
    const { json, fields } = this.#package;
    const { bridges = [], extensions } = fields.skin as { bridges?: string[]; extensions?: string };
    if (bridges.includes(output.name)) return json.locate(['skin', 'bridges', bridges.indexOf(output.name)]);
    return extensions && !this.#formats.includes(output) ? json.locate(['skin', 'extensions']) : undefined;
  }
}

const describe = ({ output, skin }: Writer): string => `The output ${output.name}${skin ? `, for ${skin},` : ''}`;
