/** Told of a lock file that a run has waited a while for, so that the commands can say why nothing is happening. */
export const lockWaits: { listener?: (lock: string) => void } = {};
