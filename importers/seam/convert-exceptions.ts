import { Code, camelCase, source } from '../../generators/index.ts';
import { messageOf } from './convert-rules.ts';
import { isExpression } from './expressions.ts';
import type { SeamNode } from './seam-node.ts';
import type { Views } from './views.ts';

const KIT_ERRORS: Record<string, string> = {
  AuthorizationException: 'NotAuthorised',
  EntityNotFoundException: 'NotFound',
  NoResultException: 'NotFound',
  Exception: 'Error',
  Throwable: 'Error',
};

/** The kit deals with these by itself, and keeps what was typed, which a redirect would lose. */
const HANDLED =
  /^(NotLoggedIn|ViewExpired|OptimisticLock|StaleObjectState|NoConversation|ConcurrentRequestTimeout)Exception$/;

/** The classes that the application must throw, and the rules. The one for any error comes last. */
export function convertExceptions(nodes: SeamNode[], views: Views): string[] {
  const classes = new Set<string>();
  const rules: string[] = [];
  for (const node of nodes) {
    const java = node.get('class')?.split(/[.$]/).at(-1) || 'Exception';
    const [redirect, error, end] = [node.first('redirect'), node.first('http-error'), node.first('end-conversation')];
    const [id, code] = [redirect?.get('view-id'), error?.get('error-code')];
    const target = redirect ?? error;
    const message = target && messageOf(target);
    if (HANDLED.test(java)) {
      node.needs(`${java} has no rule: the kit deals with it, and keeps what was typed.`, 'Nothing need be done.');
      continue;
    }
    const kind = KIT_ERRORS[java] ?? `Seam${camelCase(`x_${java.replace(/Exception$/, '')}`).slice(1)}Error`;
    if (!(java in KIT_ERRORS)) {
      classes.add(kind);
      node.needs(`Nothing throws ${java} yet.`, `Throw ${kind} where the Java code did, or remove its rule.`, 'class');
    }
    if (id && isExpression(id)) redirect?.needs(`${id} needs a person.`, 'Give the rule a redirect.', 'view-id');
    const rule = {
      redirect: id && !isExpression(id) ? new Code(views.get(id).route) : undefined,
      status: code && /^[45]\d\d$/.test(code) ? Number(code) : undefined,
      message: message?.text,
      end: end && true,
    };
    end?.get('root');
    rules.push(`  onError(${kind}, ${source(rule)}),`);
  }
  rules.sort((a, b) => Number(a.includes('(Error,')) - Number(b.includes('(Error,')));
  const declared = Array.from(classes, (name) => `export class ${name} extends Error {}`).join('\n');
  return rules.length ? [declared, ['export const errors = [', ...rules, '];'].join('\n')] : [];
}
