import { loadCheckSkins } from '../../skins/lazy.ts';
import { defineCommand } from '../command.ts';
import { dirArgument } from '../options.ts';
import { withProgress } from '../progress.ts';
import { count, printDiagnostics } from '../terminal.ts';
import { formatCheck } from './format-check.ts';
import { bridgesFlag, definitions, pipelineFlags, readBridges } from './pipeline-options.ts';

export const check = defineCommand({
  usage: 'check [dir]',
  summary: "Check a project's skins for contrast, invalid values and stray parameters",
  examples: [
    ['', 'Check the project here'],
    ['--strict', 'Fail on warnings too, as CI should'],
    ['acme --json', 'With the ratio of every pair of colours'],
  ],
  options: (yargs) =>
    yargs.positional('dir', dirArgument).options({
      strict: { type: 'boolean', describe: 'Exit with 1 on warnings too' },
      define: pipelineFlags.define,
      bridges: bridgesFlag,
    }),
  async run({ dir, strict, define, bridges, json }) {
    const { checkSkins } = await loadCheckSkins();
    const options = { strict, define: definitions(define), bridges: readBridges(bridges), onlyFailing: !json };
    const { ok, skins, declared, diagnostics } = await withProgress('Skin', (onProgress) =>
      checkSkins(dir, { ...options, onProgress }),
    );
    const [errors, warnings] = [
      diagnostics.filter(({ severity }) => severity === 'error'),
      diagnostics.filter(({ severity }) => severity === 'warning'),
    ];
    printDiagnostics(errors);
    return {
      data: { skins, declared, diagnostics },
      text: formatCheck(skins, declared),
      notes: `${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}`,
      warnings,
      failed: !ok,
    };
  },
});
