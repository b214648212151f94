export { getQueue } from './get-queue.ts';
export type { Queue } from './queue.ts';
export type { Failure, Outcome, QueueRequest, QueueSettings, QueueState, Reply } from './types.ts';
