import { expect, test } from 'vitest';
import { anotherTab, example, faultsOf, member } from './support.ts';

const app = await example('booking');

async function toRooms(page, hotel, look = () => {}) {
  await page.open('/');
  await look();
  await page.push('Book', page.getByRole('listitem').filter({ hasText: hotel }));
  await page.says('Your dates');
  await look();
  await page.locator('rich-calendar input:visible').fill('2099-05-01');
  await page.enter({ nights: '2' });
  await page.push('Next');
  await page.says('Your room');
  await look();
}

async function choose(page, room) {
  await page.push('Choose', page.getByRole('listitem').filter({ hasText: room }));
  await page.says('Your stay');
}

test('12. each tab books its own choice, once, and abandoning writes nothing', async () => {
  const harbour = await member(app);
  const [lodge, clone] = [await anotherTab(harbour, app), await anotherTab(harbour, app)];
  await toRooms(harbour, 'Harbour');
  await toRooms(lodge, 'Lodge');
  await clone.goto(harbour.url());
  await choose(harbour, 'Single');
  await choose(clone, 'Suite');
  await choose(lodge, 'Suite');
  await lodge.push('Another room');
  await choose(lodge, 'Double');
  expect(await harbour.store.booking.count()).toBe(0);

  const booked = ['Example Mountain Lodge Double', 'Example Harbour Hotel Single'].map((words) =>
    expect.stringContaining(words),
  );
  await harbour.push('Confirm');
  await harbour.says('Your room is booked.');
  await lodge.push('Confirm');
  await lodge.texts('tbody tr').toEqual(booked);

  // Back asks the server, and the clone still has its button.
  await harbour.goBack();
  await harbour.says('That task has ended');
  await clone.push('Confirm');
  await clone.says('That task has ended');
  await toRooms(lodge, 'Station');
  await choose(lodge, 'Single');
  await lodge.push('Cancel');
  await lodge.says('Nothing was booked.');
  expect(await harbour.store.booking.list()).toMatchObject([{ arrival: '2099-05-01', nights: 2 }, { nights: 2 }]);
});

test('16. every screen fits 360 px and passes axe', async () => {
  const page = await member(app, { viewport: { width: 360, height: 700 } });
  const faults = [];
  const look = async () => faults.push(...(await faultsOf(page)));
  await toRooms(page, 'Lodge', look);
  await choose(page, 'Suite');
  await look();
  await page.push('Confirm');
  await page.says('Your room is booked.');
  await look();
  expect(faults).toEqual([]);
});
