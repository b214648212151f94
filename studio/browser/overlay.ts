import type { Diagnostic, Location } from '../../core/index.ts';
import { type Child, h, plural } from './dom.ts';
import { icon } from './icons.ts';
import { model, update } from './model.ts';

const EXCERPT_WIDTH = 120;

/** The faults on disk: the project's, and those of the skins that are shown. */
export function currentFaults(): Diagnostic[] {
  const all = [...(model.state?.faults ?? []), ...model.panes.flatMap((skin) => model.replies.get(skin)?.faults ?? [])];
  return [...new Map(all.map((fault) => [JSON.stringify([fault.message, fault.location]), fault])).values()];
}

export const dismissOverlay = (): void => update({ dismissedFaults: JSON.stringify(currentFaults()) });

export function overlay(): Child {
  const faults = currentFaults();
  if (!faults.length) model.dismissedFaults = '';
  if (!faults.length || JSON.stringify(faults) === model.dismissedFaults) return null;
  return h(
    'div.faults',
    { role: 'alert' },
    h(
      'div.faults-head',
      {},
      h('h2', {}, icon('alert'), plural(faults.length, 'fault')),
      h('button.plain', { 'aria-label': 'Close the faults', onclick: dismissOverlay }, icon('close')),
    ),
    faults.map(({ message, cure, location }) =>
      h('div.fault', {}, h('p.message', {}, message), location && place(location), h('p', {}, cure)),
    ),
    h('p.faults-foot', {}, 'This closes by itself when you mend the file.'),
  );
}

function place({ file, line, column, lineText }: Location): Child {
  const start = Math.max(0, column - 1 - EXCERPT_WIDTH / 2);
  const [before, after] = [lineText.slice(start, column - 1), lineText.slice(column - 1, start + EXCERPT_WIDTH)];
  const word = /^\S+/.exec(after)?.[0] ?? '';
  return h(
    'div.place',
    {},
    h('p', {}, `${file}:${line}:${column}`),
    h('pre', {}, h('span', {}, String(line)), before, h('mark', {}, word || ' '), after.slice(word.length)),
  );
}
