import { faultsOf, guest } from './support.ts';

const FOR_GUESTS = ['/', '/login', '/register', '/recover'];
const FOR_USERS = [
  '/home',
  '/contacts/2?group=2',
  '/contacts/2/edit',
  '/groups/1',
  '/contacts/2/delete',
  '/overview',
  '/transfer',
  '/account',
];
const FOR_ADMINISTRATORS = ['/directory', '/directory/2', '/users'];

/** Goes through every screen of the contact manager, and gives what `look` finds on them. */
export async function tour(app, skin, width, look = faultsOf) {
  const page = await guest(app, { viewport: { width, height: 800 } });
  await page.open('/');
  if (skin !== 'daylight') await page.getByLabel('Skin').selectOption(skin);
  await page.locator(`[data-skin=${skin}]`).waitFor();
  const faults = [];
  const check = async () => faults.push(...(await look(page)));
  const visit = async (paths) => {
    for (const path of paths) {
      if (!(await page.open(path)).ok()) faults.push(`${path} did not open`);
      await check();
    }
  };
  await visit([...FOR_GUESTS, ...FOR_USERS.map((next, at) => (at ? next : `/sample/sample?next=${next}`))]);

  await page.open('/contacts/2/edit');
  await page.follow('Upload');
  await page.says('Up to ten');
  const files = ['Menu.pdf', 'Shop front.png', 'Prices.xls'].map((name) => ({
    name,
    mimeType: 'image/png',
    buffer: Buffer.from(name),
  }));
  await page.locator('[type=file]').setInputFiles(files);
  await check();
  await page.push('Next');
  await page.says('Describe the files');
  await check();
  await page.push('Finish');
  await page.says('Added 3 files.');
  await visit(['/contacts/2/files', '/contacts/2/files?editing=true']);
  await page.open('/sample/admin');
  await visit(FOR_ADMINISTRATORS);
  return faults;
}
