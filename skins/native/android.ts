import type { Output } from '../outputs/output.ts';
import { argb, GENERATED, leftOutLines, type NativeEntry, nativeSkin } from './native-values.ts';

/** A resource becomes a field of the class `R`. */
const JAVA_KEYWORD =
  /^(?:abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throws?|transient|true|try|void|volatile|while)$/;

function element({ resource, value }: NativeEntry): string | undefined {
  const name = `name="${resource}${JAVA_KEYWORD.test(resource) ? '_' : ''}"`;
  switch (value.kind) {
    case 'color':
      return `<color ${name}>#${argb(value.color)}</color>`;
    case 'length':
      return `<dimen ${name}>${value.amount}dp</dimen>`;
    case 'textLength':
      return `<dimen ${name}>${value.amount}sp</dimen>`;
    case 'number':
      return `<item ${name} type="dimen" format="float">${value.amount}</item>`;
    case 'duration':
    case 'fontWeight':
      return `<integer ${name}>${value.amount}</integer>`;
    case 'fontFamily': {
      const text = value.family.replace(
        /[^\w -]/g,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      return `<string ${name} translatable="false">${text}</string>`;
    }
    case 'textStyle':
      // Its parts are resources of their own.
      return undefined;
  }
}

function resources(entries: readonly NativeEntry[], notes: readonly string[]): string {
  const comments = [GENERATED, ...notes].map((line) => `<!-- ${line.replace(/-+/g, '-')} -->`);
  const elements = entries.flatMap((entry) => element(entry) ?? []).map((line) => `    ${line}`);
  return ['<?xml version="1.0" encoding="utf-8"?>', ...comments, '<resources>', ...elements, '</resources>', ''].join(
    '\n',
  );
}

/** A resource folder for each skin, so that each can be a product flavour. A pair's dark side is its night. */
export const android: Output<void> = {
  name: 'android',
  exports: { './android/*': './android/*' },
  perSkin(skin, context) {
    const day = nativeSkin(skin, context);
    context.write(`android/${skin.name}/values/skin.xml`, resources(day.entries, leftOutLines(day)));
    if (!skin.sides) return;
    const night = nativeSkin(skin.sides.dark, context);
    // An app crashes on a resource that it has only at night.
    const byDay = new Map(day.entries.map((entry) => [entry.resource, entry.value.kind]));
    const shared = night.entries.filter(({ resource, value }) => byDay.get(resource) === value.kind);
    const others = night.entries.filter((entry) => !shared.includes(entry)).map(({ resource }) => resource);
    const notes = others.map((resource) => `Left out, having no value of its kind by day: ${resource}`);
    context.write(`android/${skin.name}/values-night/skin.xml`, resources(shared, [...leftOutLines(night), ...notes]));
  },
};
