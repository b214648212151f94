// Writes modernLight and modernDark anew. Run it, after a build, whenever the derivation changes.
import { writeFileSync } from 'node:fs';
import { deriveSkin } from '../dist/index.js';

for (const [name, dark] of Object.entries({ modernLight: false, modernDark: true })) {
  const file = new URL(`../skins/builtin/META-INF/skins/${name}.skin.properties`, import.meta.url);
  writeFileSync(file, deriveSkin('#2f5fdb', { dark }).text);
}
