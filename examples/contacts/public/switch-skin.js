// The application's only script of its own.
import { applySkin, skinNames } from 'contacts-skin';

document.querySelector('.skin-switcher')?.addEventListener('change', ({ target }) => {
  const skin = skinNames.find((name) => name === /** @type {HTMLSelectElement} */ (target).value);
  if (skin) applySkin(skin);
});
