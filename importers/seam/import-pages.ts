import { basename, dirname, relative, resolve } from 'node:path';
import { type Diagnostic, isWithin, parseXml, Report, Source, UsageError } from '../../core/index.ts';
import { Code, findApp, type Generated, type GeneratorOptions, source, writeAppPlan } from '../../generators/index.ts';
import { convertExceptions } from './convert-exceptions.ts';
import { convertPage, covers, type Wildcard } from './convert-page.ts';
import { isExpression } from './expressions.ts';
import { SeamNode } from './seam-node.ts';
import { isWildcard, pathOf, Views } from './views.ts';

export interface ImportedPages extends Generated {
  /** The paths of the pages. */
  pages: string[];
  /** Each expression that needs a person, and all else that was not converted, with its place. */
  warnings: Diagnostic[];
}

const KIT_NAMES =
  'anyone conversation field Link loggedIn NotAuthorised NotFound onError page restriction route routes'.split(' ');

const TODO = `/** Stands for a Java expression that nobody has ported yet. It gives nothing, so a restriction refuses. */
function todo<Result = boolean>(ctx: Context, expression: string): Result | undefined {
  ctx.messages.warning('Not ported yet: {expression}', { expression });
  return undefined;
}`;

/**
 * Converts Seam's `pages.xml` and `NAME.page.xml` files to routes, pages and rules: in an application as
 * `src/pages/from-seam.ts`, and elsewhere as `from-seam.ts`.
 *
 * @example
 * ```ts
 * import { importPages } from 'skinsmith';
 *
 * const { warnings } = await importPages(['../old/WEB-INF/pages.xml'], { cwd: 'shop' });
 * ```
 */
export async function importPages(files: readonly string[], options: GeneratorOptions = {}): Promise<ImportedPages> {
  if (!files.length) throw new UsageError('Name a pages.xml.');
  const cwd = resolve(options.cwd ?? '.');
  const report = new Report();
  const roots = [...new Set(files.map((file) => resolve(cwd, file)))].flatMap(
    (file) => report.attempt(() => read(file, report)) ?? [],
  );
  report.throwIfFailed();
  const { code, pages } = convert(roots);
  const dir = findApp(cwd);
  const plan = {
    dir: dir ?? cwd,
    files: new Map([[dir ? 'src/pages/from-seam.ts' : 'from-seam.ts', code]]),
    lines: dir ? [['src/pages/index.ts', "export * as fromSeam from './from-seam.ts';"] as [string, string]] : [],
  };
  const warnings = report.warnings.sort(({ location: a }, { location: b }) =>
    a && b ? a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column : 0,
  );
  return { ...writeAppPlan(plan, options), pages, warnings };
}

function read(file: string, report: Report): { file: string; node: SeamNode } {
  const text = Source.read(file);
  const root = parseXml(text);
  if (root.name !== 'pages' && root.name !== 'page') {
    throw text.fault(
      root.offset,
      `This has <${root.name}>, where Seam's navigation has <pages> or <page>.`,
      'Import it by itself.',
    );
  }
  return { file, node: new SeamNode(text, root, report) };
}

/** `view/admin/users.page.xml` is about `/admin/users`, below the folder that holds all such files. */
function viewIdOf(file: string, all: string[]): string {
  let top = dirname(file);
  while (top !== dirname(top) && !all.every((one) => isWithin(one, top))) top = dirname(top);
  return `/${relative(top, file)
    .replaceAll('\\', '/')
    .replace(/(\.page)?\.xml$/, '.xhtml')}`;
}

function convert(roots: { file: string; node: SeamNode }[]): { code: string; pages: string[] } {
  const lists = roots.filter(({ node }) => node.name === 'pages').map(({ node }) => node);
  const singles = roots.filter(({ node }) => node.name === 'page');
  const setting = (name: string): string | undefined =>
    lists.flatMap((node) => node.get(name) ?? []).find((id) => !isExpression(id));
  const views = new Views(setting('login-view-id'));
  const wildcards: Wildcard[] = [];
  const declared = [
    ...lists.flatMap((list) => list.all('page').map((node) => ({ node, id: node.get('view-id') ?? '*' }))),
    ...singles.map(({ file, node }) => ({
      node,
      id:
        node.get('view-id') ??
        viewIdOf(
          file,
          singles.map((one) => one.file),
        ),
    })),
  ];
  for (const { id, node } of declared) {
    if (isWildcard(id)) wildcards.push({ id, node });
    else if (views.get(id).isBuiltIn)
      node.needs(
        `${id} is now the kit's own page, without what follows here.`,
        'To change it, declare a page at its route.',
      );
    else views.get(id).nodes.push(node);
  }
  for (const view of [...views.all.values()].filter(({ isBuiltIn }) => !isBuiltIn)) {
    const over = wildcards.filter((one) => covers(one, view));
    for (const node of [...over.map((one) => one.node), ...view.nodes])
      for (const param of node.all('param')) views.addParam(view, param);
    for (const node of view.nodes) for (const rewrite of node.all('rewrite')) views.addRewrite(view, rewrite);
  }

  const whenEnded = setting('no-conversation-view-id');
  const task = `const task = conversation('task', ${source({ whenEnded: whenEnded && new Code(views.get(whenEnded).route) })});`;
  const errors = convertExceptions(
    lists.flatMap((list) => list.all('exception')),
    views,
  );
  const pages: string[] = [];
  // Rules name more views as this goes, and a Map's loop reaches those too.
  for (const view of views.all.values()) if (!view.isBuiltIn) pages.push(convertPage(view, wildcards, views));
  for (const { id, node } of wildcards.filter((one) => one.id !== '*')) {
    node.needs(
      `${id} was written into the pages that these files name.`,
      `For pages that you add, use everyPage('${pathOf(id)}', ...).`,
    );
  }
  for (const { node } of roots) node.listRest();

  const own = [...views.all.values()].filter(({ isBuiltIn }) => !isBuiltIn);
  const routes = own.map(({ route, patterns, params }) => {
    const fields = Object.fromEntries(Array.from(params, ([name, { code }]) => [name, code]));
    const args = [patterns.length > 1 ? patterns : patterns[0], ...(params.size ? [fields] : [])];
    return `export const ${route} = route(${args.map(source).join(', ')});`;
  });
  const uses = (name: string, text: string): boolean =>
    new RegExp(`(?<![\\w.])${name}\\b(?!:)`).test(text.replace(/'(?:[^'\\\n]|\\.)*'/g, ''));
  const declarations = [...pages, ...errors].join('\n');
  const body = [routes.join('\n'), uses('task', declarations) && task, ...pages, ...errors]
    .filter(Boolean)
    .join('\n\n');
  const hasTodo = uses('todo', body);
  const names = [...(hasTodo ? ['type Context'] : []), ...KIT_NAMES.filter((name) => uses(name, body))];
  const head = `// Converted from ${roots.length > 1 ? "Seam's navigation files" : basename(roots[0]?.file ?? '')}. Each todo() and each view is yours to write.`;
  const code = [`${head}\nimport { ${names.join(', ')} } from 'skinsmith/app';`, hasTodo && TODO, body]
    .filter(Boolean)
    .join('\n\n');
  return { code: `${code}\n`, pages: own.map(({ patterns }) => patterns[0] ?? '') };
}
