import type { Project } from './library.ts';

/** Bundles a sample's script or stylesheet with the project's own copy of a library. */
export async function bundle(contents: string, loader: 'jsx' | 'css', { dir }: Project): Promise<string> {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents, loader, resolveDir: dir },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    logLevel: 'silent',
    // The project's own settings for JSX and paths are not the sample's.
    tsconfigRaw: '{}',
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return outputFiles[0]?.text ?? '';
}
