// What compiled templates call in the browser. server/target.ts has the counterparts.
import { text } from '../escape.ts';
import { SLOT, slotsOf } from '../protocol.ts';
import type { Part } from './parts.ts';
import type { Binding } from './patch.ts';
import type { Slots } from './slots.ts';
import type { BrowserContext } from './view.ts';

/** Set by the build. */
declare const HAS_CONTROLS: boolean;

const bind = ({ bindings }: BrowserContext, binding: Binding): string => ` :${bindings.push(binding) - 1}`;

/** Whether the user changed a control of the server's HTML before the script arrived. */
function wasEdited(part: Part): boolean {
  if (part.key || !part.node.isConnected) return false;
  const control = part.node as HTMLInputElement;
  if (part.node instanceof HTMLSelectElement) {
    return [...part.node.options].some((option, index) => option.selected !== option.defaultSelected && index > 0);
  }
  if (/checkbox|radio/.test(control.type)) return control.checked !== control.defaultChecked;
  // Through a copy, since a control such as a range corrects the value that it is given.
  return (
    'defaultValue' in control &&
    control.value !== Object.assign(control.cloneNode(), { value: control.defaultValue }).value
  );
}

export function on(context: BrowserContext, type: string, listener: (event: Event) => void): string {
  return bind(context, (element, part) => {
    part.listeners.push([type, listener]);
    element.addEventListener(type, part, { signal: context.signal });
    if (HAS_CONTROLS && /^(?:input|change)$/.test(type) && wasEdited(part)) {
      queueMicrotask(() => element.dispatchEvent(new Event(type, { bubbles: true })));
    }
  });
}

export function prop(context: BrowserContext, name: string, value: unknown): string {
  return bind(context, (element, part) => {
    const next = name === 'value' ? (value ?? '') : value;
    const shown: unknown = Reflect.get(element, name);
    // A field where the user has typed "1.0" already shows the number 1.
    const isShown = shown === next || (typeof next === 'number' && shown !== '' && Number(shown) === next);
    if (!isShown && !wasEdited(part)) Reflect.set(element, name, next);
  });
}

export function ref(context: BrowserContext, name: string): string {
  return bind(context, (element) => {
    context.host.refs[name] = element;
  });
}

/** The attribute that makes an element a slot. */
export function slotAttribute(context: BrowserContext, name: string): string {
  const register: Binding = (element) => (slotsOf(context.host) as Slots).setSlot(String(name), element);
  return ` ${SLOT}="${text(name)}"${bind(context, register)}`;
}

/** The hidden end of a component with slots. It also keeps the parser from adding to the template's last text. */
export function unshownSlots(context: BrowserContext): string {
  return `<cdk-slot hidden :key=end${slotAttribute(context, '')}></cdk-slot>`;
}

export function component(
  context: BrowserContext,
  name: string,
  properties: Record<string, unknown>,
  attributes: string,
  children: string,
): string {
  const tag = `${context.prefix}-${name}`;
  const binding = bind(context, (element, part) => {
    for (const [key, value] of Object.entries(properties)) {
      if (!part.properties || part.properties[key] !== value) Reflect.set(element, key, value);
    }
    part.properties = properties;
  });
  return `<${tag}${attributes}${binding}>${children}</${tag}>`;
}
