import { locate, Report, type Source } from '../../core/index.ts';
import { parseColor } from '../../gradients/index.ts';
import { GREY, hueDistance, type Oklch, toOklch } from '../colors/oklch.ts';
import { schemesIn } from '../parameters/sides.ts';
import type { Skin } from '../parameters/skin.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';

type IsOwn = (source: Source) => boolean;

/** A base that sets more colours than this is a whole look, which a seed is meant to replace. */
const FEW_COLORS = 20;

const valueIn = (skin: Skin, name: string): string => new Report().attempt(() => skin.get(name)) ?? '';

/** Warns where a skin does less than its author will expect, for want of a seed or because of one. */
export function checkSeed(skin: Skin, isOwn: IsOwn, report: Report): void {
  const derivedAt = skin.chain.findIndex(({ kind }) => kind === 'derived');
  if (derivedAt < 0) {
    warnOfLoneAccent(skin, isOwn, report);
    warnOfPairWithOneSide(skin, isOwn, report);
    return;
  }
  for (const { name, kind, entries } of skin.chain.slice(derivedAt)) {
    const colors = [...entries.values()].filter(({ key }) => STANDARD_PARAMETERS.get(key)?.kind === 'color');
    for (const { key, keyAt } of kind === 'derived' || colors.length > FEW_COLORS ? [] : colors) {
      if (!isOwn(keyAt.source)) continue;
      const message = `A skin that builds on ${name} has a seed, which takes the place of this ${key}.`;
      report.warn(message, `To keep it there too, give ${name} a seedColor of its own.`, locate(keyAt));
    }
  }
}

function warnOfLoneAccent(skin: Skin, isOwn: IsOwn, report: Report): void {
  const accent = skin.written('accentBackgroundColor');
  const holder = skin.chain.find(({ entries }) => entries.has('generalLinkColor'));
  if (!accent || !isOwn(accent.keyAt.source) || !holder || !/^modern(?:Light|Dark)$/.test(holder.name)) return;
  const [own, link] = ['accentBackgroundColor', 'generalLinkColor'].map((name): Oklch | undefined => {
    const color = parseColor(valueIn(skin, name));
    return color && toOklch(color);
  });
  if (!own || !link || own.c < GREY || hueDistance(own.h, link.h) < 20) return;
  const message = `accentBackgroundColor changes the buttons, while links, focus rings and marks keep the blue of ${holder.name}.`;
  report.warn(message, `To derive them all, write seedColor=${accent.value} in its place.`, locate(accent.keyAt));
}

function warnOfPairWithOneSide(skin: Skin, isOwn: IsOwn, report: Report): void {
  const scheme = skin.written('colorScheme');
  if (!scheme || !isOwn(scheme.keyAt.source) || schemesIn(valueIn(skin, 'colorScheme')).length < 2) return;
  if (!parseColor(valueIn(skin, 'generalBackgroundColor'))) return;
  const message = 'This skin has the same colours in light and in dark, so it is no pair.';
  const cure = 'Give it a seedColor, or lines for one side, such as dark.baseSkin=modernDark.';
  report.warn(message, cure, locate(scheme.valueAt));
}
