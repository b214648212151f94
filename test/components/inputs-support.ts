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

const wordItem = (level, marker, text) =>
  `<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt Times'>&nbsp; </span></span><![endif]>${text}<o:p></o:p></p>`;

/** In the shape of what Word puts on the clipboard. */
export const WORD = `<html><head><style>p.MsoNormal { margin: 0 }</style></head><body><!--StartFragment-->
<p class=MsoNormal><span style='font-family:Calibri;color:#1F497D'>A <b>plan</b></span><o:p></o:p></p>
<p class=MsoNormal><o:p>&nbsp;</o:p></p>
${wordItem(1, '1.', 'First')}\n${wordItem(2, 'o', 'Inner')}\n${wordItem(1, '2.', 'Second')}<!--EndFragment--></body></html>`;
