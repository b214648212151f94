import { loadCreateEntity } from '../../generators/lazy.ts';
import { askFor } from '../ask.ts';
import { defineCommand } from '../command.ts';
import { dryRunOption, generatedOutcome } from '../generated-outcome.ts';
import { listOption } from '../options.ts';

export const createEntity = defineCommand({
  usage: 'create-entity [name]',
  summary: 'Add an entity to an application, with its screens and its migration',
  examples: [
    ['product --field name:string:required,max=80 --field price:decimal:min=0', 'Two fields with rules'],
    ['order --field "status:enum(open,paid)" --field placed:date:past', 'An enum and a date'],
    ['line --field "order:reference(order):required,onDelete=cascade" --field "tags:many(tag)"', 'Relations'],
  ],
  options: (yargs) =>
    yargs.positional('name', { type: 'string', describe: 'Such as product or orderLine' }).options({
      field: listOption(
        'NAME:TYPE[:RULE,...]. Types: string, text, richText, email, color, integer, number, decimal, boolean, date, datetime, file(ENDINGS), enum(VALUES), reference(ENTITY), one(ENTITY), many(ENTITY)',
      ),
      tenant: { type: 'boolean', describe: 'Confine each record to its tenant' },
      'dry-run': dryRunOption,
    }),
  async run(args) {
    const name = args.name ?? (await askFor('NAME', 'What is the entity called?'));
    const { createEntity } = await loadCreateEntity();
    const generated = await createEntity(name, { ...args, fields: args.field });
    return generatedOutcome(generated, args.dryRun, `Next: npm start, which migrates, and open ${generated.path}`);
  },
});
