import { defineTexts } from '../../texts/define-texts.ts';
import { WORDS } from '../common/words.ts';

// All but English are model-translated.
export const texts = defineTexts('input-number-spinner', {
  increaseLabel: WORDS.increaseLabel,
  decreaseLabel: WORDS.decreaseLabel,
});
