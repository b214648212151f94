import type { Output, StylesheetKind } from '../output.ts';

function stylesheets(name: string, kinds: StylesheetKind[]): Output<void> {
  return {
    name,
    exports: { './*.css': './*.css' },
    async perSkin(skin, { stylesheet, write }) {
      for (const kind of kinds) {
        const { css, map } = await stylesheet(kind);
        write(`${skin.name}.${kind}`, css);
        if (map) write(`${skin.name}.${kind}.map`, map);
      }
    },
  };
}

export const css = stylesheets('css', ['css']);
export const scoped = stylesheets('scoped', ['scoped.css']);
export const controls = stylesheets('controls', ['controls.css', 'control-classes.css']);
