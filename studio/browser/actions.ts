import type { Draft, ParameterView, Refusal, SkinView, StudioState, ViewReply, ViewRequest } from '../protocol.ts';
import { activeSkin, allDrafts, changed, draftOf, model, update, viewOf } from './model.ts';

const UNREACHABLE: Refusal = { message: 'The studio has stopped. Start it again: your edits are still here.' };

async function post<Reply>(path: string, body: Draft | ViewRequest): Promise<{ reply: Reply } | { refusal: Refusal }> {
  try {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(path, { method: 'POST', headers, body: JSON.stringify(body) });
    return response.ok ? { reply: await response.json() } : { refusal: await response.json() };
  } catch {
    return { refusal: UNREACHABLE };
  }
}

let isRefreshing = false;
let isStale = false;
/** The revision of the skins that each kept view was made from. */
const revisions = new Map<string, string | undefined>();

/** Fetches the views of the panes. However fast a picker is dragged, one round is under way and one is waiting. */
async function refresh(): Promise<void> {
  changed();
  isStale = true;
  if (isRefreshing) return;
  isRefreshing = true;
  while (isStale) {
    isStale = false;
    await Promise.all([...new Set(model.panes)].map(fetchView));
    changed();
  }
  isRefreshing = false;
}

async function fetchView(skin: string): Promise<void> {
  const revision = model.state?.skinsRevision;
  const result = await post<ViewReply>('api/view', {
    skin,
    drafts: allDrafts(),
    dark: model.darkSkins.has(skin),
    bridge: model.bridge,
  });
  if ('refusal' in result) {
    if (result.refusal !== UNREACHABLE) model.refusal = { ...result.refusal, skin };
    return;
  }
  const { reply } = result;
  // Half a colour is typed on the way to every whole one, and the page should not jump back meanwhile.
  const isSamePage = reply.view?.side === viewOf(skin)?.side && reply.view?.bridge === viewOf(skin)?.bridge;
  const keepsView = !reply.view || (reply.draftFaults.length > 0 && revisions.get(skin) === revision && isSamePage);
  model.replies.set(skin, { ...reply, view: (keepsView && viewOf(skin)) || reply.view });
  if (!keepsView) revisions.set(skin, revision);
}

export function receiveState(state: StudioState): void {
  const names = state.skins.map(({ name }) => name);
  const wanted = model.panes.length ? model.panes : new URLSearchParams(location.search).getAll('skin').slice(0, 2);
  const panes = (wanted.length ? wanted : ['']).map((name) => (names.includes(name) ? name : (names[0] ?? '')));
  Object.assign(model, { state, isConnected: true });
  if (!state.bridges.some(({ name }) => name === model.bridge)) model.bridge = undefined;
  showSkins(panes, model.activePane);
}

export function showSkins(panes: string[], activePane: number): void {
  Object.assign(model, { panes, activePane });
  history.replaceState(null, '', `?${new URLSearchParams(panes.map((name) => ['skin', name]))}`);
  void refresh();
}

export function toggleCompare(): void {
  const skin = activeSkin();
  const other = model.state?.skins.find(({ name }) => name !== skin)?.name ?? skin;
  showSkins(model.panes.length > 1 ? [skin] : [skin, other], 0);
}

/** Null leaves the parameter to the base skin. */
export function edit(skin: string, parameter: ParameterView, value: string | null): void {
  draftValue(skin, parameter, value);
  afterEdit();
}

function draftValue(skin: string, { key, saved, inherited }: ParameterView, value: string | null): void {
  const draft = model.drafts.get(skin) ?? new Map();
  model.drafts.set(skin, draft);
  if (value === saved || (saved === null && value === (inherited?.text ?? ''))) draft.delete(key);
  else draft.set(key, { key, value, was: draft.has(key) ? draft.get(key).was : saved });
}

/** A skin that had no seed also loses its own colours, which would win over those that the seed derives. */
export function setSeed({ name: skin, hasSeed, parameters }: SkinView, color: string): void {
  for (const parameter of parameters) {
    const isOwn = parameter.saved !== null || model.drafts.get(skin)?.has(parameter.key);
    if (parameter.name === 'seedColor') draftValue(skin, parameter, color);
    else if (!hasSeed && parameter.isDerivable && isOwn) draftValue(skin, parameter, null);
  }
  afterEdit();
}

export function showSide(skin: string, side: 'light' | 'dark'): void {
  model.darkSkins[side === 'dark' ? 'add' : 'delete'](skin);
  void refresh();
}

export function showBridge(bridge: string | undefined): void {
  model.bridge = bridge;
  void refresh();
}

/** Drops some edits, or all of a skin's. */
export function discard(skin: string, keys?: string[]): void {
  if (!keys) model.drafts.delete(skin);
  for (const key of keys ?? []) model.drafts.get(skin)?.delete(key);
  afterEdit();
}

function afterEdit(): void {
  Object.assign(model, { refusal: undefined, status: '' });
  void refresh();
}

export async function save(skin: string): Promise<void> {
  const draft = draftOf(skin);
  if (!draft.edits.length) return;
  const result = await post('api/save', draft);
  if ('refusal' in result) return update({ refusal: { ...result.refusal, skin } });
  const [view, edits] = [viewOf(skin), model.drafts.get(skin)];
  for (const { key, value } of draft.edits) {
    const [saved, current] = [value?.trim() ?? null, edits?.get(key)];
    const parameter = view?.parameters.find((each) => each.key === key);
    if (parameter) parameter.saved = saved;
    // What was typed while the request was under way is still unsaved.
    if (current?.value === value) edits?.delete(key);
    else if (current) current.was = saved;
  }
  Object.assign(model, { refusal: undefined, status: `Saved ${view?.file ?? skin}` });
  void refresh();
}

/** Settles a refused save, in favour of the edits or of the file, and saves again. */
export function settleConflicts(winner: 'mine' | 'file'): void {
  const { skin = '', conflicts = [] } = model.refusal ?? {};
  const edits = model.drafts.get(skin);
  for (const { key, onDisk } of conflicts) {
    const mine = edits?.get(key);
    if (mine && winner === 'mine') mine.was = onDisk;
    else edits?.delete(key);
  }
  afterEdit();
  void save(skin);
}
