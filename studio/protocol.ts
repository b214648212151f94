import type { Diagnostic } from '../core/index.ts';
import type { ContrastResult } from '../skins/index.ts';

/** Sent on `/api/events` at once, and again after each change on disk. */
export interface StudioState {
  project: string;
  skins: ListedSkin[];
  contents: { title: string; sections: { id: string; title: string }[] }[];
  /** Those whose libraries are installed. */
  bridges: { name: string; title: string }[];
  faults: Diagnostic[];
  /** Each differs from the last when that part must be fetched again. */
  skinsRevision: string;
  galleryRevision: string;
}

export interface ListedSkin {
  name: string;
  origin: 'project' | 'installed' | 'builtIn';
}

export interface Edit {
  key: string;
  /** Null takes the key out of the file, so that the base skin decides. */
  value: string | null;
  /** What the file held when the edit began. */
  was: string | null;
}

/** The unsaved edits of one skin; the body of `/api/save`. */
export interface Draft {
  skin: string;
  edits: Edit[];
}

/** The body of `/api/view`. All drafts are sent, since one may be of a base skin. */
export interface ViewRequest {
  skin: string;
  drafts: Draft[];
  /** Asks for the dark side of a pair. */
  dark?: boolean | undefined;
  /** Asks for the CSS that the page of this bridge needs. */
  bridge?: string | undefined;
}

/** The body of `/api/derive`, whose reply is each colour parameter as a derived skin's file would write it. */
export interface DeriveRequest {
  color: string;
  dark: boolean;
}

export interface ViewReply {
  /** Without the drafts, if they have faults. Absent when the files on disk have. */
  view?: SkinView;
  faults: Diagnostic[];
  draftFaults: Diagnostic[];
}

export interface SkinView {
  name: string;
  /** Where its edits are saved, or else where it comes from. */
  file: string;
  canSave: boolean;
  hasSeed: boolean;
  scheme: 'light' | 'dark';
  /** The side that is shown, if it is a pair. */
  side?: 'light' | 'dark';
  /** The bridge that `css` is for. */
  bridge?: string;
  /** With images inline. */
  css: string;
  controlsCss: string;
  parameters: ParameterView[];
  contrast: ContrastView[];
}

export interface ContrastView extends ContrastResult {
  /** Those that the ratio depends on. */
  parameters: string[];
}

export interface ParameterView {
  name: string;
  /** What an edit is saved as: the name, or for one side of a pair `dark.NAME`. */
  key: string;
  group: string;
  description: string;
  isColor: boolean;
  /** Whether a seed gives it a value. */
  isDerivable: boolean;
  choices?: string[];
  /** As the skin's own file has it on disk. */
  saved: string | null;
  /** As the nearest base that sets it has it. */
  inherited: { from: string; text: string } | null;
  /** With drafts applied and references followed. */
  value: string;
  /** `#rrggbb` or `#rrggbbaa`, if the value is a colour. */
  hex?: string;
}

/** The reply to a request that was refused. `conflicts` are keys that have changed on disk since their edits began. */
export interface Refusal {
  message: string;
  conflicts?: { key: string; onDisk: string | null }[];
}
