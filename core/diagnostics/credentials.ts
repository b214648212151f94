const URL_LOGIN = /(https?:\/\/)[^\s/]*@/gi;
const SECRET_SETTING = /(?:^|:)(?:_auth|_authToken|_password|username|otp|key|keyfile)$/i;

/** Text without the user names and passwords of the URLs in it. */
export function withoutLogins(text: string): string {
  return text.replace(URL_LOGIN, '$1');
}

/** A value from package.json, without npm's login settings and without logins in URLs. */
export function withoutCredentials(value: unknown): unknown {
  if (typeof value === 'string') return withoutLogins(value);
  if (Array.isArray(value)) return value.map(withoutCredentials);
  if (!(value instanceof Object)) return value;
  const entries = Object.entries(value).filter(([key]) => !SECRET_SETTING.test(key));
  return Object.fromEntries(entries.map(([key, inner]) => [key, withoutCredentials(inner)]));
}
