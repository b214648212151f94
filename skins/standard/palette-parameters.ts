const STATUSES = ['info', 'success', 'warning', 'error'] as const;
export const TONES = ['brand', 'secondary', 'neutral', ...STATUSES] as const;
const RAMP_STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const;
export const CHART_COLORS = 8;

/** What each tone has, by the middle of the parameter's name. */
const ROLES = {
  Fill: 'A solid fill',
  FillHover: 'The fill under the pointer',
  FillActive: 'The fill while it is pressed',
  OnFill: 'Text and icons on the three fills',
  Soft: 'A wash behind text',
  SoftHover: 'The wash under the pointer',
  SoftBorder: 'The edge of a wash',
  Text: 'Text on any surface and on the washes',
  TextHover: 'That text under the pointer',
  Mark: 'Check boxes, focus rings and borders that must be seen',
};

/** The backgrounds on which a tone's text and marks can be seen. */
export const PALETTE_SURFACES = ['general', 'additional', 'popup', 'table', 'control', 'hover', 'selected'].map(
  (surface) => `${surface}BackgroundColor`,
);

export type Tone = (typeof TONES)[number];
export type Role = keyof typeof ROLES;

export type PaletteParameter = { group: string; description: string } & (
  | { tone: Tone; role: Role }
  | { tone: Tone; step: (typeof RAMP_STEPS)[number] }
  | { series: number }
);

let parameters: Map<string, PaletteParameter> | undefined;

/** The colours that are worked out from a skin's standard ones, for bridges and for a team's own sheets. */
export function paletteParameters(): ReadonlyMap<string, PaletteParameter> {
  if (parameters) return parameters;
  parameters = new Map();
  for (const tone of TONES) {
    const group = `Palette: ${tone}`;
    for (const [role, description] of Object.entries(ROLES) as [Role, string][]) {
      parameters.set(`${tone}${role}Color`, { group, description, tone, role });
    }
    for (const step of RAMP_STEPS) {
      parameters.set(`${tone}-${step}`, { group, description: 'A step of the ramp', tone, step });
    }
  }
  for (let series = 0; series < CHART_COLORS; series++) {
    parameters.set(`chart-${series + 1}`, { group: 'Palette: charts', description: 'A series of a chart', series });
  }
  return parameters;
}

/** The colours that a skin with a palette also has as `r, g, b`, in a variable that ends in `-rgb`. */
export const CHANNEL_COLORS = [
  'generalTextColor',
  'generalBackgroundColor',
  'additionalBackgroundColor',
  ...TONES.flatMap((tone) => ['Fill', 'Soft', 'Text', 'TextHover'].map((role) => `${tone}${role}Color`)),
];
