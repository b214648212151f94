import { readLibrary } from '../../cdk/config/read-library.ts';
import { compileTemplate } from '../../cdk/renderer/compile-template.ts';
import * as escaping from '../../cdk/runtime/escape.ts';
import * as helpers from '../../cdk/runtime/helpers.ts';
import { Report } from '../../core/diagnostics/report.ts';
import { Source } from '../../core/text/source.ts';
import { library } from './support.ts';

// The build sets this.
globalThis.SERVER = true;

const finder = (entries) => ({ find: (name) => entries[name], names: () => Object.keys(entries) });

/** Gives a function that compiles templates for the component `own`, with no build around it. */
export function compilerFor(configs, members = { values: new Map(), methods: new Set() }) {
  const dir = library(Object.fromEntries(Object.entries(configs).map(([name, config]) => [name, { config }])));
  const components = new Map(readLibrary(dir, new Report()).components.map((one) => [one.tag, one]));
  return (text, partials = {}) => {
    const report = new Report();
    const sources = Object.entries(partials).map(([name, partial]) => [name, new Source(`${name}.hbs`, partial)]);
    const compile = (target) =>
      compileTemplate(new Source('own.hbs', text), {
        target,
        component: components.get('x-own'),
        components,
        members,
        partials: finder(Object.fromEntries(sources)),
        resources: finder({ 'star.svg': '"star.svg"' }),
        report,
      });
    const { code } = compile('server');
    report.throwIfFailed();
    // Whatever the server's back end takes, the browser's must turn into JavaScript too.
    new Function(`return ${compile('browser').code}`);
    report.throwIfFailed();
    const template = new Function('$', 'escape', `return ${code}`)(helpers, escaping);
    return (host) => template({ host });
  };
}
