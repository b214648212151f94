import { flow, hasRole, route, topic } from 'skinsmith/app';
import { describe, expect, test } from 'vitest';
import { checkoutApp, news, order, review } from './checkout.ts';
import { subscribe } from './events.ts';
import { faultsOn, started, timeOut, typed } from './support.ts';

const jobs = topic('jobs', { allow: (_, id) => id === '7' });
const secrets = topic('secrets', { restrict: hasRole('admin') });
const app = await started({ ...checkoutApp, topics: [news, jobs, secrets] });

let count = 0;
async function newUser(...roles) {
  const visitor = await app.user(`user${++count}`, { roles });
  const ctx = await app.as(visitor.user.id);
  return Object.assign(visitor, { ctx, orders: () => ctx.store(order).list() });
}

describe('a page flow', () => {
  test('goes through a decision to an end page, and Back then orders nothing more', async () => {
    const user = await newUser();
    await user.open('/checkout');
    expect(faultsOn(await user.submit('next'))).toEqual({ total: 'Enter a value.' });
    const address = await user.submit('next', { total: 5 });
    expect(await user.orders()).toEqual([]);
    expect((await user.submit('order', { street: 'High Street' })).text).toContain('On its way to High Street.');
    expect(await user.submit('order', { street: 'Again' }, { from: address })).toMatchObject({
      url: '/',
      text: expect.stringContaining('has ended'),
    });
    expect(await user.orders()).toMatchObject([{ street: 'High Street', total: 5 }]);
  });

  test('shows a step that was sent too late when the user reaches it again, but not one that was sent twice', async () => {
    const user = await newUser();
    const toAddress = async () => {
      expect(typed(await user.open('/checkout'), 'total')).toBe('');
      return user.submit('next', { total: 5 });
    };
    await toAddress();
    await timeOut(app, user.user);
    expect((await user.submit('order', { street: 'Late Lane' })).text).toContain('what you typed last will be there');
    const address = await toAddress();
    expect([typed(address, 'street'), await user.orders()]).toEqual(['Late Lane', []]);
    await user.submit('order', { street: typed(address, 'street') });
    expect(await user.orders()).toMatchObject([{ street: 'Late Lane' }]);
    await user.submit('order', {}, { from: address });
    expect(typed(await toAddress(), 'street')).toBe('');
  });

  test('returns from a stale step to the current one, and takes no transition of another step', async () => {
    const user = await newUser();
    const basket = await user.open('/checkout');
    expect((await user.submit('next', { _action: 'order', street: 'Skipped' })).status).toBe(400);
    await user.submit('next', { total: 5 }, { from: basket });
    const current = await user.submit('next', { total: 6 }, { from: basket });
    expect(current.text).toMatch(/out of date.*Street/s);
    await Promise.all([1, 2, 3].map(() => user.submit('order', { street: 'Once' }, { from: current })));
    expect(await user.orders()).toMatchObject([{ total: 5 }]);
  });

  test('keeps what was typed on a step that is left without validation', async () => {
    const user = await newUser();
    await user.open('/checkout');
    await user.submit('next', { total: 5 });
    expect(typed(await user.submit('previous', { street: 'H' }), 'total')).toBe('5');
    expect(typed(await user.submit('next', { total: 6 }), 'street')).toBe('H');
    await user.submit('order', { street: 'High' });
    expect(await user.orders()).toMatchObject([{ total: 6 }]);
  });

  test('runs a sub-flow, whose end picks the transition, and stores no password', async () => {
    const user = await newUser();
    await user.open('/checkout');
    await user.submit('next', { total: 500 });
    expect((await user.submit('verify', { pin: 'hush-hush' })).text).toContain('Street');
    expect(JSON.stringify(await user.ctx.db.selectFrom('app_conversation').selectAll().execute())).not.toContain(
      'hush',
    );
    await user.open('/checkout');
    await user.submit('next', { total: 500 });
    expect((await user.submit('quit')).url).toBe('/start');
  });

  test('that is incomplete stops the application from starting', async () => {
    const steps = { first: { next: 'last' }, last: {} };
    const pages = [flow(route('/gap'), { state: () => ({}), start: 'first', steps })];
    await expect(started({ pages })).rejects.toThrow('The flow /gap does not say what its step "first" is.');
    expect(() => flow(route('/x'), { start: 'one', steps: { one: { next: 'tow' } } })).toThrow('leads to "tow"');
  });
});

describe('a process', () => {
  test("waits in a role's task list, then in a user's, and ends", async () => {
    const [buyer, manager, director] = [await newUser(), await newUser('manager'), await newUser('director')];
    const id = await buyer.ctx.tasks.start(review, { total: 700, buyer: buyer.user.id });
    const [task] = await manager.ctx.tasks.list();
    expect((await director.open('/tasks')).text).toContain('Check an order of 700 manager');
    expect([(await buyer.open('/tasks')).text, (await buyer.open(`/tasks/${task.id}`)).status]).toEqual([
      expect.stringContaining('Nothing to do.'),
      404,
    ]);

    await manager.open(`/tasks/${task.id}`);
    await manager.submit('claimTask');
    expect(await director.ctx.tasks.list()).toEqual([]);
    expect(faultsOn(await manager.submit('approve'))).toEqual({ remark: 'Enter a value.' });
    expect((await manager.submit('approve', { remark: 'Fine' })).text).toContain('Done: Check an order of 700');

    await buyer.ctx.tasks.complete((await buyer.ctx.tasks.list())[0].id, 'done');
    expect(await buyer.ctx.tasks.status(review, id)).toMatchObject({ outcome: 'paid', state: { remark: 'Fine' } });
  });

  test('lets one of two finish a task, and a released one goes back to its role', async () => {
    const [buyer, one, two] = [await newUser(), await newUser('manager'), await newUser('manager')];
    await buyer.ctx.tasks.start(review, { total: 800, buyer: buyer.user.id });
    const [{ id }] = await one.ctx.tasks.list();
    await one.ctx.tasks.claim(id);
    await one.ctx.tasks.release(id);
    const results = await Promise.allSettled(
      [one, two].map(({ ctx }) => ctx.tasks.complete(id, 'approve', { remark: 'Mine' })),
    );
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(await buyer.ctx.tasks.list()).toHaveLength(1);
  });
});

describe('push', () => {
  test('reaches subscribers after the commit, and what they missed comes later', async () => {
    const [user, other] = [await newUser(), await newUser()];
    const stream = await subscribe(user, `topic=news&topic=news/${user.user.id}&topic=jobs/7`);
    await user.ctx
      .transaction(() => news.publish(user.ctx, 'rolled back').then(() => Promise.reject(new Error())))
      .catch(() => {});
    await news.publish(user.ctx, 'theirs', other.user.id);
    await jobs.publish(user.ctx, 'another job', 8);
    await news.publish(user.ctx, 'mine', user.user.id);
    await jobs.publish(user.ctx, { line: 'one\n\ndata: two' }, 7);
    await expect.poll(() => stream.events).toEqual(['mine', { line: 'one\n\ndata: two' }]);
    await stream.close();
    await news.publish(user.ctx, 'missed');
    const again = await subscribe(user, 'topic=news', { 'last-event-id': stream.lastId });
    await expect.poll(() => again.events).toEqual(['missed']);
    await again.close();
  });

  test('refuses a subscription that is not allowed', async () => {
    const user = await newUser();
    const queries = ['topic=secrets', 'topic=jobs', 'topic=jobs/8', 'topic=news/someone', 'topic=unknown'];
    expect(await Promise.all(queries.map(async (query) => (await subscribe(user, query)).status))).toEqual([
      403, 403, 403, 403, 404,
    ]);
    expect((await subscribe(app.visitor(), 'topic=news')).status).toBe(401);
  });
});

test('nothing went wrong on the way', () => expect(app.errors).toEqual([]));
