import { findIn, Report, type Resource } from '../../core/index.ts';
import { generatorKeys } from '../../gradients/index.ts';
import { ALIASES_FILE, MAPPINGS_FILE, type ResourceAlias, readAliases } from '../../skins/index.ts';
import type { Draft } from './draft.ts';
import { type Sources, textOrBlank } from './sources.ts';
import { isInStockJar } from './stock.ts';

// Each jar may have a file that gives its resources other names. The project has one folder, so they are merged.

/** Gives the aliases, which {@link keepAliases} thins out when it is known which are needed. */
export function mergeResourceNames({ files }: Sources, draft: Draft, report: Report): ResourceAlias[] {
  const named = (wanted: string): Resource[] => files.filter(({ name }) => name === wanted);
  const mappings = named(MAPPINGS_FILE);
  // The last of two equal keys wins.
  if (mappings.length > 1)
    draft.styles.add(MAPPINGS_FILE, Buffer.from(mappings.reverse().map(textOrBlank).join('\n\n')));

  const faults = new Report();
  const all = named(ALIASES_FILE)
    .reverse()
    .flatMap((config) => faults.attempt(() => readAliases(config)) ?? []);
  for (const { message, location } of faults.diagnostics) {
    report.warn(`${message} Its names were not read.`, 'Mend it, and import again.', location);
  }
  const aliases = [...new Map(all.map((alias) => [alias.name, alias])).values()];
  for (const { name, target, config } of aliases.filter((alias) => !isInStockJar(alias.config.file))) {
    if (!findIn(draft.styles, name) && !generatorKeys().includes(name)) continue;
    report.warn(
      `${config.file} gives the name ${name} to ${'path' in target ? target.path : target.className}, but the project uses what has that name already.`,
      'In RichFaces the order of the jars decided between the two. If the other is right, name it in the sheets.',
    );
  }
  write(aliases, draft);
  return aliases;
}

export function keepAliases(aliases: readonly ResourceAlias[], followed: ReadonlySet<string>, draft: Draft): void {
  write(
    aliases.filter(({ name }) => followed.has(name)),
    draft,
  );
}

function write(aliases: readonly ResourceAlias[], draft: Draft): void {
  const elements = aliases.map(({ xml }) => `  ${xml}\n`).join('');
  draft.styles.add(ALIASES_FILE, Buffer.from(`<resource-config>\n${elements}</resource-config>\n`));
}
