import { defineTexts } from '../../texts/define-texts.ts';
import { orderingTexts } from '../item-list/ordering-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('ordering-list', {
  ...orderingTexts,
});
