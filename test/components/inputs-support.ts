import { settle } from './support.ts';

/** A form with one labelled control, `#c`, whose name is `n`. */
export const form = (tag, attributes = '', children = '') =>
  `<form><fieldset><label for="c">Field</label> <rich-${tag} id="c" name="n" ${attributes}>${children}</rich-${tag}></fieldset></form><button id="after">After</button>`;

/** Questions about the form and the control `#c` of a page. */
export function formTools(page) {
  const settled = (selector, read, argument) => settle(page).then(() => page.$eval(selector, read, argument));
  return {
    submitted: () =>
      settled('form', (form) => [...new FormData(form)].map(([name, item]) => `${name}=${item.name ?? item}`)),
    value: () => settled('#c', (control) => control.value),
    fault: () => settled('#c', (control) => control.validationMessage),
    text: () => settled('#c input', (field) => field.value),
    set: (properties) => settled('#c', (control, given) => void Object.assign(control, given), properties),
    reset: () => settled('form', (form) => form.reset()),
  };
}
