import { ownRoot } from '../core/index.ts';

/**
 * How a planned project depends on skinsmith: by this copy's folder, which is packed into the project as it is written.
 * Never by a bare version, which npm would look up on the public registry, where the name is not ours.
 */
export const ownDependency = (): string => `file:${ownRoot.replaceAll('\\', '/')}`;
