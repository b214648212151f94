/**
 * A bundler plugin that sends each `import()` that is left in a chunk through one file which Node loads itself. The
 * commands compile their chunks with `vm` (cli/bin/launch.ts), and such a script cannot import.
 */
export const nativeImports = {
  name: 'native-imports',
  renderChunk(code) {
    if (!code.includes('import(')) return null;
    const starts = importsIn(this.parse(code)).sort((a, b) => b - a);
    return starts.reduce(
      (text, at) => `${text.slice(0, at)}require("./import.cjs")${text.slice(at + 'import'.length)}`,
      code,
    );
  },
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'chunks/import.cjs',
      source: 'module.exports = (id, options) => import(id, options);\n',
    });
  },
};

function importsIn(node) {
  if (!(node instanceof Object)) return [];
  return [...(node.type === 'ImportExpression' ? [node.start] : []), ...Object.values(node).flatMap(importsIn)];
}
