import { translucent } from '../shared/css.ts';
import { brand, neutral, skin, smallRadius, tonesBy } from '../shared/skin.ts';
import { SEVERITIES } from './buttons.ts';
import { any, edge, fill, paint, ring, selected, solid } from './paint.ts';

const KINDS = tonesBy({ success: 'success', info: 'info', warn: 'warning', error: 'error', fatal: 'error' });
const MESSAGES = '.ui-message, .ui-messages > div, .ui-growl-item-container';

export const feedback = [
  ...KINDS.map(([kind, { soft, text, mark }]) =>
    paint(3, any(`message-${kind} messages-${kind} growl-${kind}`), fill(soft, text), edge(mark)),
  ),
  paint(2, MESSAGES, { 'border-radius': `min(${skin.controlRadius}, ${skin.panelRadius})` }),
  paint(4, `:is(${MESSAGES}, .ui-messages) :is([class*="-icon"], .ui-growl-image, .ui-messages-close)`, {
    color: 'inherit',
  }),
  paint(4, '.ui-messages-close', { 'background-color': 'transparent' }),
  paint(4, '.ui-messages-close:hover', { 'background-color': translucent('currentColor', 12) }),
  paint(4, `${any('messages-close chip-remove-icon')}:focus`, ring),

  paint(1, any('badge tag'), solid),
  paint(1, any('tag avatar skeleton progressbar'), { 'border-radius': smallRadius }),
  paint(1, '.ui-chip', selected),
  paint(1, any('avatar skeleton progressbar'), fill(neutral.softHover, skin.text)),
  paint(2, '.ui-avatar-group .ui-avatar', edge(skin.page)),
  paint(1, '.ui-skeleton::after', {
    'background-image': `linear-gradient(90deg, transparent, ${translucent(skin.page, 40)}, transparent)`,
  }),
  // The label lies over the bar and the track alike, so it brings its own ground.
  paint(2, '.ui-progressbar-value', { 'background-color': brand.mark, 'border-radius': smallRadius }),
  paint(2, '.ui-progressbar-label', {
    color: skin.text,
    'text-shadow': Array(4).fill(`0 0 2px ${skin.page}`).join(', '),
  }),
  ...SEVERITIES.flatMap(([name, tone]) => [
    paint(2, any(`badge-${name} tag-${name}`), fill(tone.fill, tone.onFill)),
    paint(3, `.ui-progressbar-${name} .ui-progressbar-value`, { 'background-color': tone.mark }),
  ]),
];
