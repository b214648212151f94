import { BRIDGE_NAMES, loadBridge } from './registry.ts';
import type { Bridge, Sample } from './shared/bridge.ts';
import type { Project } from './shared/library.ts';
import { LAYOUT } from './shared/sample-page.ts';

/** The bridges that can be previewed with the libraries that a project has. */
export async function previewBridges(project: Project): Promise<Bridge[]> {
  const bridges = await Promise.all(BRIDGE_NAMES.map(loadBridge));
  return bridges.filter(({ library }) => library.hasSample(project));
}

/** A whole page of a library's components under its bridge. It lacks only a skin's CSS, anywhere in its head. */
export async function previewPage(bridge: Bridge, project: Project): Promise<{ html: string; files: Sample['files'] }> {
  return pageOf(bridge.title, await bridge.sample(project, bridge.files(new Map())));
}

export function pageOf(title: string, { head, body, files }: Sample): { html: string; files: Sample['files'] } {
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${head}
${LAYOUT}
</head>
<body>
${body}
</body>
</html>
`;
  return { html, files };
}
