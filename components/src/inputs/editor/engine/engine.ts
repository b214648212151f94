// ProseMirror and the sanitiser. The editor imports this late, so only a page that shows one loads them.
import { baseKeymap, chainCommands, newlineInCode } from 'prosemirror-commands';
import { gapCursor } from 'prosemirror-gapcursor';
import { history } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { splitListItem } from 'prosemirror-schema-list';
import { type Command, EditorState, type Plugin } from 'prosemirror-state';
import { isInTable, tableEditing } from 'prosemirror-tables';
import { EditorView } from 'prosemirror-view';
import { sanitizeHtml } from '../sanitize/index.ts';
import type { ToolName } from '../tools.ts';
import { ACTIONS, type Action, formatOf, insert, setColor, setFormat } from './actions.ts';
import { type Address, type Addressed, addressAt, allowedUrl, linkAt, setImage, setLink } from './addresses.ts';
import { cleanPasted, fromDocument, toDocument } from './html.ts';
import { nodes } from './schema.ts';

export interface EngineHost {
  isEditable(): boolean;
  /** The user changed the text. */
  edited(html: string): void;
  /** The selection, or the format at it, may have changed. */
  moved(): void;
  removed(names: string[], source: 'value' | 'paste'): void;
  askForLink(): void;
}

const actions: Partial<Record<ToolName, Action>> = { ...ACTIONS, unlink: { run: setLink('') } };

/** Makes an element editable. */
export class Engine {
  readonly #host: EngineHost;
  readonly #plugins: Plugin[];
  readonly #view: EditorView;

  constructor(element: HTMLElement, host: EngineHost) {
    this.#host = host;
    // Tab is not bound, so that it always leaves.
    const keys: Record<string, Command> = {
      'Mod-b': ACTIONS.bold.run,
      'Mod-i': ACTIONS.italic.run,
      'Mod-u': ACTIONS.underline.run,
      'Mod-z': ACTIONS.undo.run,
      'Mod-y': ACTIONS.redo.run,
      'Mod-Shift-z': ACTIONS.redo.run,
      'Mod-]': ACTIONS.indent.run,
      'Mod-[': ACTIONS.outdent.run,
      'Mod-k': () => {
        host.askForLink();
        return true;
      },
      Enter: splitListItem(nodes.item),
      'Shift-Enter': chainCommands(newlineInCode, insert(nodes.lineBreak)),
    };
    this.#plugins = [history(), keymap(keys), keymap(baseKeymap), gapCursor(), tableEditing()];
    const refuseFiles = (data: DataTransfer | null): boolean => {
      const isFile = Boolean(data?.files.length) && !data?.getData('text/html') && !data?.getData('text/plain');
      if (isFile) host.removed(['img'], 'paste');
      return isFile;
    };
    this.#view = new EditorView(
      { mount: element },
      {
        state: this.#stateOf(''),
        editable: () => host.isEditable(),
        transformPastedHTML: (html) => cleanPasted(html, (names) => host.removed(names, 'paste')),
        handlePaste: (_view, event) => refuseFiles(event.clipboardData),
        handleDrop: (_view, event) => refuseFiles(event.dataTransfer),
        dispatchTransaction: (transaction) => {
          this.#view.updateState(this.#view.state.apply(transaction));
          if (transaction.docChanged) host.edited(fromDocument(this.#view.state.doc));
          host.moved();
        },
      },
    );
  }

  get format(): string {
    return formatOf(this.#view.state);
  }

  get isInTable(): boolean {
    return isInTable(this.#view.state);
  }

  get isEmpty(): boolean {
    const { doc } = this.#view.state;
    return doc.childCount === 1 && doc.firstChild?.type === nodes.paragraph && !doc.firstChild.childCount;
  }

  /** Shows other HTML, with a new history. Gives what the sanitiser has left of it. */
  show(html: string): string {
    const clean = sanitizeHtml(html, { onRemove: (names) => this.#host.removed(names, 'value') });
    const state = this.#stateOf(clean);
    if (!state.doc.eq(this.#view.state.doc)) this.#view.updateState(state);
    return fromDocument(state.doc) && clean;
  }

  /** Asks the host again whether it is editable. */
  refresh(): void {
    if (this.#view.editable !== this.#host.isEditable()) this.#view.setProps({});
  }

  /** Whether a button is pressed; `undefined` for one that never stays so. */
  isOn(name: ToolName): boolean | undefined {
    return actions[name]?.isOn?.(this.#view.state);
  }

  canRun(name: ToolName): boolean {
    if (name === 'unlink' && linkAt(this.#view.state)) return true;
    return actions[name]?.run(this.#view.state) ?? true;
  }

  /** `format` takes a tag, and `color` a colour. */
  run(name: ToolName, argument = ''): void {
    this.#apply(name === 'format' ? setFormat(argument) : name === 'color' ? setColor(argument) : actions[name]?.run);
  }

  addressOf(kind: Addressed): Address {
    return addressAt(this.#view.state, kind);
  }

  /** Gives false for an address that is not allowed. An empty one removes a link. */
  setAddress(kind: Addressed, address: Address): boolean {
    const url = kind === 'link' && !address.url.trim() ? '' : allowedUrl(kind, address.url);
    if (url !== undefined) this.#apply(kind === 'link' ? setLink(url) : setImage({ ...address, url }));
    return url !== undefined;
  }

  focus(): void {
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  #apply(command: Command | undefined): void {
    command?.(this.#view.state, this.#view.dispatch);
  }

  #stateOf(html: string): EditorState {
    return EditorState.create({ doc: toDocument(html), plugins: this.#plugins });
  }
}
