import { describe, expect, test } from 'vitest';
import { examplesOf, shown, stockPages } from './support.ts';

const { page, server, show, violations, lostOnAdoption } = await stockPages();

describe('panel', () => {
  test('has no accessibility faults', async () => {
    await show(examplesOf('panel').join(''));
    expect(await shown(page, '.rich-panel-header')).toBe('Delivery');
    expect(await violations()).toEqual([]);
  });

  test('adopts what the server rendered', async () => {
    expect(await lostOnAdoption(server.renderPanel({ label: 'News' }, { default: 'None' }))).toEqual([]);
    expect(await shown(page, 'rich-panel')).toBe('News None');
  });
});
