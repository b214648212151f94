import { applySkin, setColorScheme, skinNames } from 'brands';

const { brand, dark } = document.forms.look.elements;
const titleOf = (name) => name[0].toUpperCase() + name.slice(1);

async function showBrand() {
  await applySkin(brand.value);
  document.querySelector('#brand-name').textContent = titleOf(brand.value);
}

brand.append(...skinNames.map((name) => new Option(titleOf(name), name)));
brand.value = document.documentElement.dataset.skin;
brand.addEventListener('change', showBrand);

// Until the reader chooses, the skin follows the system.
dark.checked = matchMedia('(prefers-color-scheme: dark)').matches;
dark.addEventListener('change', () => setColorScheme(dark.checked ? 'dark' : 'light'));
