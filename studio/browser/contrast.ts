import type { ContrastResult } from '../../skins/index.ts';
import type { SkinView } from '../protocol.ts';
import { edit } from './actions.ts';
import { byId, type Child, h } from './dom.ts';
import { icon } from './icons.ts';
import { model } from './model.ts';

/** Every pair, those that fail first. */
export function contrastList(view: SkinView): Child {
  const words = model.filter.toLowerCase().split(/\s+/);
  const pairs = view.contrast
    .filter(({ foreground, background }) =>
      words.every((word) => `${foreground} ${background}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => a.ratio / a.minimum - b.ratio / b.minimum);
  if (!pairs.length) return h('p.empty', {}, 'No pair of colours to measure.');
  return [false, true].map((passes) => {
    const items = pairs.filter((pair) => pair.passes === passes).map((pair) => item(view, pair));
    const title = `${passes ? 'Meets' : 'Below'} WCAG 2.2 AA (${items.length})`;
    return items.length > 0 && h('div.group', {}, h('h3.static', {}, title), h('ul', {}, items));
  });
}

function item(view: SkinView, pair: ContrastResult): Child {
  const { foreground, background, foregroundColor, backgroundColor, gradient, ratio, minimum, passes, suggestion } =
    pair;
  const mend = (): void => {
    const parameter = view.parameters.find(({ name }) => name === foreground);
    // The button is about to go.
    byId('panel').focus();
    if (parameter && suggestion) edit(view.name, parameter, suggestion);
  };
  return h(
    'li.pair',
    {},
    h(`span.sample${minimum < 4 ? '.mark' : ''}`, {
      style: `color: ${foregroundColor}; background: ${backgroundColor}`,
      'aria-hidden': true,
    }),
    h('span.names', {}, foreground, h('small', {}, gradient ? `on the ${gradient} gradient` : `on ${background}`)),
    h(
      `span.ratio.${passes ? 'good' : 'bad'}`,
      { title: `Needs ${minimum}:1` },
      icon(passes ? 'check' : 'alert'),
      ratio.toFixed(2),
    ),
    suggestion &&
      h(
        'button.mend',
        { 'aria-label': `Use ${suggestion} for ${foreground}`, onclick: mend },
        h('span.dot', { style: `background: ${suggestion}` }),
        `Use ${suggestion}`,
      ),
  );
}
