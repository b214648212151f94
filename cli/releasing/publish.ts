import type { Publication } from '../../release/index.ts';
import { type Command, defineCommand } from '../command.ts';
import { choiceOption, dirArgument, textOption } from '../options.ts';
import { type Releaser, registryOption } from './releaser.ts';

export const publishCommand = (releaser: Releaser): Command =>
  defineCommand({
    usage: 'publish [dir]',
    summary: 'Build, check the version against what changed, and publish through npm',
    examples: [
      ['--dry-run', 'See what would be published'],
      ['--bump auto', 'Raise the version as far as the changes need, and publish'],
      ['--access public --tag beta', 'Publish a scoped package for all, without moving "latest"'],
    ],
    options: (yargs) =>
      yargs.positional('dir', dirArgument).options({
        bump: choiceOption(['auto', 'major', 'minor', 'patch'], 'Raise the version, if anything changed'),
        'allow-understated': { type: 'boolean', describe: 'Publish even if the version understates the changes' },
        registry: registryOption,
        tag: textOption('The tag to publish under (default: latest, but not for a prerelease or an older line)'),
        access: choiceOption(['public', 'restricted'], 'Who may install a scoped package'),
        otp: textOption('A one-time password (default: npm asks, on a terminal)'),
        provenance: { type: 'boolean', describe: 'Have npm attest where the package was built' },
        'dry-run': { type: 'boolean', describe: 'Do everything but publish and change the version' },
      }),
    async run({ dir, bump, allowUnderstated, registry, tag, access, otp, provenance, dryRun }) {
      const options = { bump, allowUnderstated, registry, tag, access, otp, provenance, dryRun };
      const { warnings, ...data } = await releaser.publish(dir, options);
      const { changeLines } = await import('./format-diff.ts');
      const notes = [...changeLines(data.changes, process.stderr), ...describe(data)].join('\n');
      return { data, text: `${data.name}@${data.version}`, notes, warnings };
    },
  });

function describe({ status, name, version, registry, tag, old, bumped }: Omit<Publication, 'warnings'>): string[] {
  const same = `${name}@${version} is already published with the same content.`;
  if (status === 'unchanged')
    return [
      `${same} ${bumped ? 'Unless this was a dry run, package.json now has that version: commit it.' : 'Nothing to do.'}`,
    ];
  const what = `${name}@${version} to ${registry} with the tag "${tag}"`;
  return [
    ...(old ? [] : [`${name} has never been published at this version or an earlier one: nothing to compare with.`]),
    status === 'dry-run' ? `Dry run: would publish ${what}.` : `Published ${what}.`,
    ...(bumped && status === 'published' ? [`package.json now has the version ${version}: commit it.`] : []),
  ];
}
