export type StandardGradient = 'header' | 'tab' | 'button' | 'input';

/** The gradients that every skin defines as `--skin-gradient-NAME`, by the parameters that hold their colours. */
export const STANDARD_GRADIENTS: Record<StandardGradient, { from: string; to: string }> = {
  header: { from: 'headerGradientColor', to: 'headerBackgroundColor' },
  tab: { from: 'generalBackgroundColor', to: 'tabBackgroundColor' },
  button: { from: 'buttonGradientColor', to: 'buttonBackgroundColor' },
  input: { from: 'additionalBackgroundColor', to: 'controlBackgroundColor' },
};
