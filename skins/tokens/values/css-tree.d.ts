// The prebuilt file has the grammar inside it, so it can be bundled; the package's main entry reads JSON files.
declare module 'css-tree/dist/csstree.esm' {
  export { lexer } from 'css-tree';
}
