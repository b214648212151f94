import type { ContrastView, ParameterView, SkinView } from '../protocol.ts';
import { discard, edit, setSeed } from './actions.ts';
import { byId, type Child, h, inputValue } from './dom.ts';
import { icon } from './icons.ts';
import { changed, model, writtenText } from './model.ts';

export function parameterList(view: SkinView): Child {
  const words = model.filter.toLowerCase().split(/\s+/);
  const found = view.parameters.filter(({ name, group, description }) =>
    words.every((word) => `${name} ${group} ${description}`.toLowerCase().includes(word)),
  );
  if (!found.length) return h('p.empty', {}, 'No parameter matches.');
  return [...new Set(found.map(({ group }) => group))].map((group) => {
    const isOpen = Boolean(model.filter) || model.toggledGroups.has(group) === group.startsWith('Palette');
    const toggle = (): void => {
      if (!model.toggledGroups.delete(group)) model.toggledGroups.add(group);
      changed();
    };
    return h(
      'div.group',
      { id: `group-${group.replace(/\W+/g, '-')}` },
      h('h3', {}, h('button', { 'aria-expanded': isOpen, onclick: toggle }, group)),
      isOpen && group === 'Main' && !model.filter && brandPicker(view),
      isOpen && found.filter((parameter) => parameter.group === group).map((parameter) => row(view, parameter)),
    );
  });
}

function brandPicker(view: SkinView): Child {
  const named = (name: string): ParameterView | undefined => view.parameters.find((each) => each.name === name);
  const seed = named('seedColor');
  const written = /^#[\da-f]{6}$/i.exec(seed ? writtenText(view.name, seed) : '')?.[0];
  const color = written ?? (seed?.hex ?? named('accentBackgroundColor')?.hex)?.slice(0, 7) ?? '#000000';
  const oninput = (event: Event): void => setSeed(view, inputValue(event));
  const strip = (pattern: RegExp): Child => {
    const steps = view.parameters.filter(({ name }) => pattern.test(name));
    const chips = steps.map(({ name, hex }) => h('i', { style: `background: ${hex}`, title: `${name} ${hex}` }));
    return steps.length > 0 && h('div.strip', { 'aria-hidden': true }, chips);
  };
  const note = view.hasSeed ? 'Derives the other colours, to WCAG AA' : 'Replaces the colours below with one seed';
  return [
    h(
      'label.brand',
      { id: 'brand' },
      h('span.swatch', { style: `--color: ${color}` }, h('input', { type: 'color', value: color, oninput })),
      h('span', {}, 'Brand colour', h('small', {}, note)),
    ),
    h('div.strips', { id: 'strips' }, strip(/^brand-\d+$/), strip(/^chart-\d$/)),
  ];
}

function row(view: SkinView, parameter: ParameterView): Child {
  const { name, key, description, saved, inherited } = parameter;
  const draft = model.drafts.get(view.name)?.get(key);
  const isOwn = (draft ? draft.value : saved) !== null;
  const hint = [description, !isOwn && inherited && `From ${inherited.from}`].filter(Boolean).join('. ');
  return h(
    `div.row${draft ? '.edited' : ''}${isOwn ? '' : '.inherited'}`,
    { id: `row-${name}` },
    h('label', { for: `value-${name}`, title: hint }, key),
    contrastChip(view.contrast, name),
    h(
      'div.field',
      {},
      parameter.isColor && picker(view.name, parameter),
      input(view.name, parameter, hint),
      reset(view.name, parameter),
    ),
  );
}

function input(skin: string, parameter: ParameterView, hint: string): Child {
  const { name, key, choices, value } = parameter;
  const text = writtenText(skin, parameter);
  const attributes = {
    id: `value-${name}`,
    'aria-description': hint || undefined,
    oninput: (event: Event) => edit(skin, parameter, inputValue(event)),
  };
  if (choices) {
    const options = [...new Set([...(name === 'baseSkin' ? [''] : []), ...choices, text])];
    return h(
      'select',
      attributes,
      options.map((choice) => h('option', { value: choice, selected: choice === text }, choice || 'none')),
    );
  }
  const faults = model.replies.get(skin)?.draftFaults ?? [];
  const isInvalid = faults.some(({ location }) => location?.lineText.trim().split(/[\s=:]/)[0] === key);
  return h('input', {
    ...attributes,
    value: text,
    title: text === value ? undefined : value,
    placeholder: 'unset',
    'aria-invalid': isInvalid,
    spellcheck: 'false',
    autocomplete: 'off',
  });
}

function picker(skin: string, parameter: ParameterView): Child {
  const text = writtenText(skin, parameter);
  // The draft is ahead of the view while the picker is dragged.
  const hex = /^#(?:[\da-f]{6}|[\da-f]{8})$/i.test(text) ? text.toLowerCase() : parameter.hex;
  return h(
    'span.swatch',
    { style: `--color: ${hex ?? 'transparent'}` },
    h('input', {
      type: 'color',
      value: hex?.slice(0, 7) ?? '#000000',
      'aria-label': `Pick ${parameter.name}`,
      // A picker knows no opacity, so the colour keeps what it had.
      oninput: (event) => edit(skin, parameter, inputValue(event) + (hex?.slice(7) ?? '').replace('00', '')),
    }),
  );
}

function reset(skin: string, parameter: ParameterView): Child {
  const { name, key, saved, inherited } = parameter;
  const isEdited = model.drafts.get(skin)?.has(key);
  if (!isEdited && (saved === null || !inherited)) return h('span.no-reset');
  const label = isEdited ? `Undo the change to ${name}` : `Leave ${name} to ${inherited?.from}`;
  const onclick = (): void => {
    byId(`value-${name}`).focus();
    if (isEdited) discard(skin, [key]);
    else edit(skin, parameter, null);
  };
  return h('button.plain', { 'aria-label': label, title: label, onclick }, icon(isEdited ? 'undo' : 'close'));
}

/** The pair of this colour that has the least to spare. */
function contrastChip(contrast: ContrastView[], name: string): Child {
  const [worst] = contrast
    .filter(({ parameters }) => parameters.includes(name))
    .sort((a, b) => a.ratio / a.minimum - b.ratio / b.minimum);
  if (!worst) return h('span.ratio');
  const { foreground, background, ratio, minimum, passes } = worst;
  return h(
    `span.ratio.${passes ? 'good' : 'bad'}`,
    { title: `${foreground} on ${background}: needs ${minimum}:1` },
    icon(passes ? 'check' : 'alert'),
    h('span.unseen', {}, passes ? 'Contrast passes: ' : 'Contrast fails: '),
    ratio.toFixed(2),
  );
}
