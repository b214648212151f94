import { defineTexts } from '../../texts/define-texts.ts';
import { emptyLabel, pagesLabel } from '../shared-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('data-grid', {
  emptyLabel,
  pagesLabel,
});
