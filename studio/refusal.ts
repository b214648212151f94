import type { Refusal } from './protocol.ts';

/** A request that the studio will not carry out. */
export class Refused extends Error {
  readonly status: number;
  readonly conflicts: Refusal['conflicts'];

  constructor(status: number, message: string, conflicts?: Refusal['conflicts']) {
    super(message);
    this.status = status;
    this.conflicts = conflicts;
  }
}
