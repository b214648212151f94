import { isReservedOnWindows, kebabCase } from '../../core/index.ts';

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** Names of the package's own entry points and types. */
const TAKEN_COMPONENT_NAMES = words('index server define styles react vue');

/** Members of an element or of our base classes that a property would break. */
const TAKEN_PROPERTY_NAMES = words(`
  id slot style class className classList children childNodes dataset attributes part role prefix localName tagName
  nodeName nodeType nodeValue parentNode parentElement firstChild lastChild nextSibling previousSibling shadowRoot
  textContent innerHTML innerText outerHTML tabIndex popover inert translate focus blur click scroll remove before
  after append prepend matches closest contains animate normalize isConnected constructor key ref is
  uid signal update updateComplete reactive emit listen slotted hasSlot connected disconnected rendered willRender
  prepareRender finishRender refs owner title lang dir hidden draggable autofocus accessKey spellcheck inputMode nonce
  autocapitalize autocorrect contentEditable enterKeyHint`);
const TAKEN_INPUT_NAMES = words(
  'form labels validity validationMessage validate control formValue isDisabled nativeName',
);

/** Words that a template would not read as a property. */
const HANDLEBARS_WORDS = words('this else true false null undefined');

export const SLOT_NAME = /^[a-zA-Z][\w-]*$/;

export function pascalCase(name: string): string {
  return kebabCase(name).replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** Why a kebab-case name cannot be a component's, if it cannot. */
export function componentNameProblem(name: string): string | undefined {
  if (TAKEN_COMPONENT_NAMES.has(name)) return 'The built package has a file of that name; choose another.';
  if (isReservedOnWindows(name)) return 'Windows reserves it; choose another.';
  if (/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name)) return undefined;
  return 'Use letters, digits and hyphens, starting with a letter, such as "star-rating".';
}

export function propertyNameProblem(name: string, isInput: boolean): string | undefined {
  if (TAKEN_PROPERTY_NAMES.has(name) || (isInput && TAKEN_INPUT_NAMES.has(name))) {
    return 'Elements already have a member of that name; choose another.';
  }
  if (HANDLEBARS_WORDS.has(name)) return 'It is a word of Handlebars; choose another.';
  if (/^on[A-Z]/.test(name)) return 'Frameworks take such a name for a listener; declare an event instead.';
  return /^[a-z][a-zA-Z\d]*$/.test(name) ? undefined : 'Use camel case, such as "maxValue".';
}
