import type { ColorScheme, Output, SchemeSelectors } from './output.ts';

export const SCHEMES = ['light', 'dark'] as const;

/** A class (group 1), or an attribute (2) with a value in quotes (4) or bare (5). `setColorScheme` can set these. */
export const SCHEME_SELECTOR = /^(?:\.([a-z_][\w-]*)|\[([a-z_][\w-]*)(?:=(?:(["'])([\w -]*)\3|([a-z_][\w-]*)))?\])$/i;

/** How an application forces a pair to one side. */
export interface SchemeToggleSettings {
  light?: string | readonly string[] | undefined;
  dark?: string | readonly string[] | undefined;
  /** Whether a pair that is not forced follows `prefers-color-scheme`, or stays light. Default: true. */
  followSystem?: boolean | undefined;
}

export interface SchemeToggle extends Required<SchemeSelectors> {
  followSystem: boolean;
}

export function schemeToggleOf(settings: SchemeToggleSettings = {}, outputs: readonly Output[] = []): SchemeToggle {
  const selectors = (scheme: ColorScheme): string[] => [
    ...new Set([
      `[data-skin-scheme="${scheme}"]`,
      ...[settings, ...outputs.map(({ schemeSelectors }) => schemeSelectors)].flatMap((from) => from?.[scheme] ?? []),
    ]),
  ];
  return { light: selectors('light'), dark: selectors('dark'), followSystem: settings.followSystem ?? true };
}
