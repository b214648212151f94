import { UsageError } from '../../core/index.ts';
import { type Command, defineCommand } from '../command.ts';
import { type Releaser, registryOption } from './releaser.ts';

export const diffCommand = (releaser: Releaser): Command =>
  defineCommand({
    usage: 'diff [old] [new]',
    summary: 'List what changed between two packages, and the version step that it needs',
    examples: [
      ['', 'This project against the release that it follows'],
      [`${releaser.example}@1.0.0 --markdown`, 'Against a published version, for a pull request'],
      ['old.tgz new.tgz --json', 'Two tarballs, for a script'],
    ],
    options: (yargs) =>
      yargs
        .positional('old', {
          type: 'string',
          describe: 'A project, a tarball or NAME@VERSION (default: the nearest earlier release)',
        })
        .positional('new', { type: 'string', describe: 'The same (default: this project)' })
        .options({
          markdown: { type: 'boolean', describe: 'Print Markdown, for a pull request' },
          registry: registryOption,
        }),
    async run(args) {
      if (args.markdown && args.json) throw new UsageError('Choose one of --markdown and --json.');
      const { warnings, ...data } = await releaser.diff({ old: args.old, new: args.new, registry: args.registry });
      const { diffMarkdown, diffText } = await import('./format-diff.ts');
      return { data, text: args.markdown ? diffMarkdown(data) : diffText(data), warnings };
    },
  });
