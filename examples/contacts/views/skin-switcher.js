import { skinNames } from 'contacts-skin';
import { createAjax, createSelect, html } from 'skinsmith/components/server';

const OPTIONS = skinNames.map((name) => ({ value: name, label: name.charAt(0).toUpperCase() + name.slice(1) }));

/**
 * The form has the server remember the skin; public/switch-skin.js shows it at once.
 * @param {import('contacts-skin').SkinName} skin
 */
export function skinSwitcher(skin) {
  const form = html`
    <form class="skin-switcher" action="/skin" method="post">
      <label>Skin ${createSelect({ name: 'skin', value: skin, options: OPTIONS })}</label>
      <noscript><button>Apply</button></noscript>
    </form>`;
  // Only the last choice counts, so these writes may be merged.
  return createAjax({ event: 'change', similarityKey: 'skin' }, { default: form });
}
