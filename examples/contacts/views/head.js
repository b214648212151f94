import { html, unsafeHtml } from 'skinsmith/components/server';
import { assetUrl } from '../server/assets.js';

/** The page loads these, and no other component. */
const COMPONENTS = 'ajax data-table drag-source drop-target message messages panel popup-panel select status'.split(
  ' ',
);

const IMPORT_MAP = JSON.stringify({ imports: { 'contacts-skin': assetUrl('contacts-skin') } });

/** @param {import('contacts-skin').SkinName} skin */
export function head(skin) {
  const sheets = [
    // Its rules use the skin's variables, so it goes on working after a switch.
    `contacts-skin/${skin}.controls.css`,
    'skinsmith/components/styles.css',
    `contacts-skin/${skin}.scoped.css`,
  ];
  const scripts = COMPONENTS.map((name) => `skinsmith/components/${name}`);
  return html`
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <title>Contacts</title>
      <link rel="icon" href="data:,">
      ${sheets.map((sheet) => html`<link rel="stylesheet" href="${assetUrl(sheet)}">`)}
      <link rel="stylesheet" href="/public/page.css">
      <script type="importmap">${unsafeHtml(IMPORT_MAP)}</script>
      ${scripts.map((script) => html`<script type="module" src="${assetUrl(script)}"></script>`)}
      <script type="module" src="/public/switch-skin.js"></script>
    </head>`;
}
