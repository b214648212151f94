interface Policy {
  createHTML(markup: string): string;
}

/** A page may allow only one policy of a name, so all libraries share it. */
const POLICY: unique symbol = Symbol.for('skinsmith.policy');
const page = globalThis as {
  [POLICY]?: Policy;
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
};

/**
 * Parses markup that you trust, through the Trusted Types policy `skinsmith`. Nothing in it runs or loads until it is
 * put in the page.
 */
export function parseHtml(markup: string): DocumentFragment {
  const parser = document.createElement('template');
  try {
    page[POLICY] ??= page.trustedTypes?.createPolicy('skinsmith', { createHTML: (same) => same });
  } catch {
    // The page names its policies, and ours is not among them. Its default policy, if any, decides.
  }
  parser.innerHTML = page[POLICY]?.createHTML(markup) ?? markup;
  return parser.content;
}
