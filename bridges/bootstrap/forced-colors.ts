import { block, rule } from '../shared/css.ts';

/** High contrast modes take away background colours and gradients, of which the bridge makes its icons and knobs. */
export const forcedColors = block(
  '@media (forced-colors: active)',
  rule(
    [
      '.btn-close::before',
      '.navbar-toggler-icon',
      '.accordion-button::after',
      '.accordion-button:not(.collapsed)::after',
    ],
    {
      'background-color': 'CanvasText',
    },
  ),
  rule('.form-check-input', { 'forced-color-adjust': 'none' }),
);
