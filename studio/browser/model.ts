import type { Draft, Edit, ParameterView, Refusal, SkinView, StudioState, ViewReply } from '../protocol.ts';

/** All that the page shows. Whoever changes it calls {@link changed}. */
export const model = {
  state: undefined as StudioState | undefined,
  isConnected: true,
  /** The skin in each pane, and the pane whose skin is being edited. */
  panes: [] as string[],
  activePane: 0,
  isRightToLeft: false,
  /** By skin. A reply with faults keeps the last good view. */
  replies: new Map<string, ViewReply>(),
  /** By skin, then by key. */
  drafts: new Map<string, Map<string, Edit>>(),
  /** The pairs whose dark side is shown. */
  darkSkins: new Set<string>(),
  /** The bridge whose page is shown in place of the gallery. */
  bridge: undefined as string | undefined,
  tab: 'parameters' as 'parameters' | 'contrast',
  filter: '',
  /** Those that the user has opened or closed. */
  toggledGroups: new Set<string>(),
  /** The faults whose overlay was closed, as JSON. */
  dismissedFaults: '',
  refusal: undefined as (Refusal & { skin: string }) | undefined,
  status: '',
};

const updates = new EventTarget();
export const changed = (): void => void updates.dispatchEvent(new Event('change'));
export const onChange = (listener: () => void): void => updates.addEventListener('change', listener);

export function update(changes: Partial<typeof model>): void {
  Object.assign(model, changes);
  changed();
}

export const activeSkin = (): string => model.panes[model.activePane] ?? '';

export const viewOf = (skin: string): SkinView | undefined => model.replies.get(skin)?.view;

export const draftOf = (skin: string): Draft => ({ skin, edits: [...(model.drafts.get(skin)?.values() ?? [])] });

export const allDrafts = (): Draft[] => [...model.drafts.keys()].map(draftOf).filter(({ edits }) => edits.length);

/** A parameter as it is written: in the draft, else in the skin's file, else in a base. */
export function writtenText(skin: string, { key, saved, inherited }: ParameterView): string {
  const edit = model.drafts.get(skin)?.get(key);
  return (edit ? edit.value : saved) ?? inherited?.text ?? '';
}
