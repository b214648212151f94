import { Queue } from './queue.ts';

// Every library bundles its own copy of this code, and all must meet in the same queues.
// The number changes when a queue's public members do.
const QUEUES: unique symbol = Symbol.for('skinsmith.queues.1');

/** The page's queue of that name, made on first use. */
export function getQueue(name = 'default'): Queue {
  const page = globalThis as { [QUEUES]?: Map<string, Queue> };
  page[QUEUES] ??= new Map();
  const queue = page[QUEUES].get(name) ?? new Queue(name);
  page[QUEUES].set(name, queue);
  return queue;
}
