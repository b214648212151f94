import { expect, test } from 'vitest';
import { GALLERY } from '../../components/examples.ts';
import { stockPages } from '../../components/support.ts';
import { project } from '../../support/skins.ts';
import { read, skin, succeed } from '../../support/workspace.ts';
import { libraries, PLUM } from './support.ts';

const { page, show } = await stockPages({ skins: ['modernLight'] });
const { dir, dist } = project({ 'skins/plum.skin.properties': PLUM }, { bridges: ['bootstrap'] });
succeed(skin(dir, 'build'));

const LINKS = '<rich-data-scroller pages="9" page="2" href="?page={page}"></rich-data-scroller>';
const PROPERTIES =
  'color text-decoration-line text-align font-size font-weight display border-top border-radius margin-top margin-bottom';

/** How each part that shows looks, under the skin and these sheets. */
async function looks(...sheets) {
  const head = [...sheets, read(dist, 'plum.css')].map((css) => `<style>${css}</style>`).join('');
  await show(GALLERY + LINKS, { skin: null, head });
  return page.$$eval(
    'main [class*="rich-"]',
    (parts, properties) =>
      parts
        .filter((part) => part.checkVisibility())
        .flatMap((part) =>
          properties.map((name) => `${part.classList[0]} ${name}: ${getComputedStyle(part).getPropertyValue(name)}`),
        ),
    PROPERTIES.split(' '),
  );
}

test("with the bridge, Bootstrap's reset leaves the parts of the stock components as they are", async () => {
  const bootstrap = read(libraries.dir, 'node_modules/bootstrap/dist/css/bootstrap.css');
  const alone = await looks();
  const changed = (seen) => [
    ...new Set(seen.flatMap((line, at) => (line === alone[at] ? [] : `${alone[at]} -> ${line}`))),
  ];
  expect(changed(await looks(bootstrap)).length).toBeGreaterThan(10);
  expect(changed(await looks(bootstrap, read(dist, 'bridges/bootstrap.css')))).toEqual([]);
});
