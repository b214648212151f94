import { COMPONENT_KINDS } from '../../generators/index.ts';
import { loadCreateComponent } from '../../generators/lazy.ts';
import { askFor } from '../ask.ts';
import { defineCommand } from '../command.ts';
import { generatedOutcome } from '../generated-outcome.ts';
import { choiceOption, listOption } from '../options.ts';
import { generatorOptions } from './generator-options.ts';

export const createComponent = defineCommand({
  usage: 'create-component [name]',
  summary: 'Add a working component; outside a library, set one up here',
  examples: [
    ['starRating --prop value:number=0', 'A component with one property'],
    ['card --kind container --prop "tone:enum(plain,loud)=plain"', 'One with slots'],
    ['amount --kind input --prop value:number', 'One that takes part in forms'],
  ],
  options: (yargs) =>
    yargs.positional('name', { type: 'string', describe: 'Such as starRating or star-rating' }).options({
      kind: choiceOption(COMPONENT_KINDS, 'What to start from (default: basic)'),
      prop: listOption('name:type or name:type=default'),
      ...generatorOptions,
    }),
  async run(args) {
    const name = args.name ?? (await askFor('NAME', 'What is the component called?'));
    const { createComponent } = await loadCreateComponent();
    const generated = await createComponent(name, { ...args, packageName: args.package, props: args.prop });
    return generatedOutcome(generated, args.dryRun, `Next: cdk build, which makes <${generated.tag}>`);
  },
});
