import { settleConflicts } from './actions.ts';
import { contrastList } from './contrast.ts';
import { byId, type Child, h, inputValue } from './dom.ts';
import { icon } from './icons.ts';
import { activeSkin, draftOf, model, update, viewOf } from './model.ts';
import { parameterList } from './parameters.ts';

const TABS = { parameters: 'Parameters', contrast: 'Contrast' } as const;
type Tab = keyof typeof TABS;

export function inspector(): Child {
  const skin = activeSkin();
  const view = viewOf(skin);
  const failing = view?.contrast.filter(({ passes }) => !passes).length ?? 0;
  return [
    h(
      'div.inspector-head',
      {},
      h('h2', {}, skin),
      h('p', {}, view && (view.canSave ? view.file : 'Not in this project: try changes, but they cannot be saved')),
      h(
        'div.tabs',
        { role: 'tablist', 'aria-label': 'Views of the skin' },
        tab('parameters'),
        tab('contrast', failing > 0 && h('span.count', {}, String(failing))),
      ),
      h(
        'div.field.filter',
        {},
        icon('search'),
        h('input', {
          id: 'filter',
          type: 'search',
          placeholder: 'Filter',
          'aria-label': 'Filter',
          'aria-keyshortcuts': 'Control+K Meta+K',
          value: model.filter,
          oninput: (event) => update({ filter: inputValue(event) }),
        }),
        h('kbd', {}, navigator.userAgent.includes('Mac') ? '⌘K' : 'Ctrl K'),
      ),
    ),
    h(
      'div',
      { id: 'panel', role: 'tabpanel', 'aria-labelledby': `tab-${model.tab}`, tabindex: 0 },
      view && (model.tab === 'parameters' ? parameterList(view) : contrastList(view)),
    ),
    h('div', { id: 'notices', 'aria-live': 'polite' }, notices(skin)),
  ];
}

function tab(name: Tab, badge?: Child): Child {
  const isSelected = model.tab === name;
  const onkeydown = (event: Event): void => {
    if (!/^Arrow(?:Left|Right)$/.test((event as KeyboardEvent).key)) return;
    update({ tab: name === 'parameters' ? 'contrast' : 'parameters' });
    byId(`tab-${model.tab}`).focus();
  };
  const attributes = { id: `tab-${name}`, role: 'tab', 'aria-selected': isSelected, tabindex: isSelected ? 0 : -1 };
  return h('button', { ...attributes, onclick: () => update({ tab: name }), onkeydown }, TABS[name], badge);
}

function notices(skin: string): Child {
  const { refusal } = model;
  if (refusal?.skin === skin) {
    const settle = (winner: 'mine' | 'file') => (): void => {
      byId('panel').focus();
      settleConflicts(winner);
    };
    return h(
      'div.notice.bad',
      {},
      h('strong', {}, refusal.message),
      refusal.conflicts && [
        refusal.conflicts.map(({ key, onDisk }) =>
          h('code', {}, onDisk === null ? `${key} is gone` : `${key}=${onDisk}`),
        ),
        h(
          'div.choices',
          {},
          h('button', { onclick: settle('mine') }, 'Save mine'),
          h('button', { onclick: settle('file') }, "Keep the file's"),
        ),
      ],
    );
  }
  const [fault] = model.replies.get(skin)?.draftFaults ?? [];
  if (fault) return h('div.notice.bad', {}, h('strong', {}, fault.message), fault.cure);
  if (viewOf(skin)?.canSave !== false || !draftOf(skin).edits.length) return null;
  return h(
    'div.notice',
    {},
    'To keep changes, make a skin of your own:',
    h('code', {}, `skin create NAME --base ${skin}`),
  );
}
