import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { project } from '../../support/skins.ts';
import { repository, run, skin, succeed, writeFiles } from '../../support/workspace.ts';
import { libraries } from './support.ts';

const { dir, dist } = project({ 'skins/plum.skin.properties': 'seedColor=#7a1f5c' }, { bridges: ['mui', 'primeuix'] });

beforeAll(() => {
  symlinkSync(join(libraries.dir, 'node_modules'), join(dir, 'node_modules'), 'junction');
  succeed(skin(dir, 'build'));
});

test("the modules' types suit the real libraries, and catch a wrong use", () => {
  const options = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', types: [] };
  writeFiles(dist, {
    'tsconfig.json': JSON.stringify({ compilerOptions: options, files: ['app.ts'] }),
    'app.ts': `import { createTheme } from '@mui/material/styles';
      import Aura from '@primeuix/themes/aura';
      import { skinTheme } from 'test-skin/bridges/mui';
      import { withScopedSkins } from 'test-skin/bridges/primeuix';
      export const main: string = createTheme({ ...skinTheme, spacing: 4 }).palette.primary.main;
      export const preset: typeof Aura = withScopedSkins(Aura);
      // @ts-expect-error
      export const wrong: number = skinTheme;`,
  });
  succeed(run(process.execPath, [join(repository, 'node_modules/typescript/bin/tsc')], dist));
});

// A component that works out a colour in JavaScript throws when it meets a variable.
test('every MUI component that renders under the default theme renders under ours', async () => {
  const require = createRequire(join(libraries.dir, 'package.json'));
  const [mui, { createElement }, { renderToString }] = ['@mui/material', 'react', 'react-dom/server'].map((name) =>
    require(name),
  );
  const { skinTheme } = await import(join(dist, 'bridges/mui.js'));
  const children = (name) => Array.from({ length: name === 'Breadcrumbs' ? 9 : 1 }, () => createElement('i'));
  const rendering = (theme) =>
    Object.keys(mui).filter((name) => {
      if (!/^[A-Z]/.test(name) || !mui[name].$$typeof) return false;
      try {
        renderToString(createElement(mui.ThemeProvider, { theme }, createElement(mui[name], null, ...children(name))));
        return true;
      } catch {
        return false;
      }
    });
  // React remarks on every child that is not of the kind expected.
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const usual = rendering(mui.createTheme());
  expect(usual.length).toBeGreaterThan(100);
  expect(rendering(mui.createTheme(skinTheme))).toEqual(usual);
});
