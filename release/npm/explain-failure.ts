import { fault, type InputError } from '../../core/index.ts';
import type { NpmFailure } from './run-npm.ts';

const UNREACHABLE =
  /^(?:ECONN\w+|ENOTFOUND|EAI_\w+|E\w*TIME\w*OUT|E(?:HOST|NET)\w+|ERR_SOCKET_\w+|EPIPE|ENOTCACHED|FETCH_ERROR|E50[234])$/;

export const loginCure = (registry: string): string =>
  `Run "npm login --registry ${registry}". In CI, provide a token that has not expired.`;

const isVersionTaken = ({ code, summary }: NpmFailure): boolean =>
  code === 'E409' ||
  code === 'EPUBLISHCONFLICT' ||
  /previously published|already (?:present|exists|published)|cannot (?:be )?(?:re)?(?:modify|publish over)/i.test(
    summary,
  );

/** Whether a failed upload may have been stored all the same: the reply was lost, and npm perhaps sent it again. */
export const mayHaveArrived = (failure: NpmFailure): boolean =>
  UNREACHABLE.test(failure.code) || failure.code === 'E500' || isVersionTaken(failure);

/** Why npm could not read or publish a package, in the user's terms. */
export function explainFailure(
  { code, summary }: NpmFailure,
  action: 'read' | 'publish',
  name: string,
  registry: string,
): InputError {
  if (UNREACHABLE.test(code)) {
    return fault(
      `The registry ${registry} is unreachable (${code}).`,
      "Check its address, your network and npm's proxy settings, then run the command again.",
    );
  }
  if (code === 'EOTP') {
    return fault(
      `${registry} asks for a one-time password.`,
      'Give a fresh one with --otp, or publish from a terminal.',
    );
  }
  if (code === 'ENEEDAUTH' || code === 'E401')
    return fault(`You are not logged in to ${registry}.`, loginCure(registry));
  if (code === 'E429') {
    return fault(
      `${registry} keeps answering that there are too many requests.`,
      'Wait a few minutes, then run the command again.',
    );
  }
  if (code === 'E402') {
    return fault(
      `${registry} wants payment for ${name}: ${summary}`,
      'A scoped package is private unless you say otherwise. Add --access public, or pay for private packages.',
    );
  }
  if (action === 'publish' && /republished until|24 hours/i.test(summary)) {
    return fault(
      `${name} was unpublished lately: ${summary}`,
      'Wait until the registry frees the name, then publish a new version.',
    );
  }
  if (action === 'publish' && isVersionTaken({ code, summary })) {
    return fault(
      `${registry} has had this version of ${name} before: ${summary}`,
      'A version cannot be used twice, even after it is unpublished. Raise the version in package.json.',
    );
  }
  // Some registries answer a stranger with "not found", so as not to give away which names exist.
  if (code === 'E403' || (code === 'E404' && action === 'publish')) {
    return fault(
      `${registry} does not let you ${action} ${name}: ${summary}`,
      `Check that you are logged in ("npm whoami --registry ${registry}"), and that the name or its scope is yours.`,
    );
  }
  return fault(`npm could not ${action} ${name}: ${summary}`, `Check npm's settings for ${registry}, and try again.`);
}
