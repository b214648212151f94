import type { Application } from './application.ts';

const POLICY = {
  'default-src': "'self'",
  'script-src': "'self'",
  'style-src': "'self'",
  // A style attribute runs nothing, and can load only what img-src allows.
  'style-src-attr': "'unsafe-inline'",
  'img-src': "'self' data:",
  'object-src': "'none'",
  'base-uri': "'none'",
  'form-action': "'self'",
  'frame-ancestors': "'none'",
};

/** What every reply gets, unless it has a header of the name already. */
export function securityHeaders({ config, settings }: Application): [string, string][] {
  const directives = Object.entries({ ...POLICY, ...config.contentSecurityPolicy });
  return Object.entries({
    'content-security-policy': directives.map((directive) => directive.join(' ')).join('; '),
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'same-origin',
    'cross-origin-opener-policy': 'same-origin',
    // Pages are one user's. This also makes Back ask the server, which knows the current step.
    'cache-control': 'no-store',
    ...(settings.url?.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
  });
}
