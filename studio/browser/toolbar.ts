import { discard, save, showBridge, toggleCompare } from './actions.ts';
import { type Child, h, inputValue, plural } from './dom.ts';
import { icon } from './icons.ts';
import { activeSkin, draftOf, model, update, viewOf } from './model.ts';
import { currentFaults } from './overlay.ts';

export function toolbar(): Child {
  const skin = activeSkin();
  const edits = draftOf(skin).edits.length;
  const faults = currentFaults().length;
  const canSave = edits > 0 && Boolean(viewOf(skin)?.canSave) && !model.replies.get(skin)?.draftFaults.length;
  const status = model.isConnected
    ? model.status || (edits ? `${plural(edits, 'unsaved change')} in ${skin}` : '')
    : 'The studio has stopped. Waiting for it to start again…';
  return [
    h('h1', {}, h('span.logo'), 'skinsmith', h('span.project', {}, model.state?.project)),
    h(
      'div.tools',
      {},
      pageChooser(),
      h('button', { 'aria-pressed': model.panes.length > 1, onclick: toggleCompare }, icon('columns'), 'Compare'),
      h(
        'button',
        { 'aria-pressed': model.isRightToLeft, onclick: () => update({ isRightToLeft: !model.isRightToLeft }) },
        icon('direction'),
        'Right to left',
      ),
      faults > 0 &&
        h(
          'button.bad',
          { id: 'faults', onclick: () => update({ dismissedFaults: '' }) },
          icon('alert'),
          plural(faults, 'fault'),
        ),
    ),
    h(
      'div.saving',
      {},
      h('span.status', { role: 'status' }, status),
      // Not `disabled`, which would drop the focus of the button that was just pressed.
      h('button', { 'aria-disabled': !edits, onclick: () => discard(skin) }, 'Discard'),
      h(
        'button.primary',
        {
          'aria-disabled': !canSave,
          'aria-keyshortcuts': 'Control+S Meta+S',
          onclick: () => canSave && void save(skin),
        },
        'Save',
      ),
    ),
  ];
}

function pageChooser(): Child {
  const bridges = model.state?.bridges ?? [];
  const option = (value: string, text: string): Child =>
    h('option', { value, selected: value === (model.bridge ?? '') }, text);
  return (
    bridges.length > 0 &&
    h(
      'select.chooser',
      { 'aria-label': 'Show the skin on', oninput: (event) => showBridge(inputValue(event) || undefined) },
      option('', 'Gallery'),
      bridges.map(({ name, title }) => option(name, title)),
    )
  );
}
