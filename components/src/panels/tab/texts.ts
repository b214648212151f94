import { defineTexts } from '../../texts/define-texts.ts';
import { LOAD_WORDS } from '../switching/load-words.ts';

// All but English are model-translated.
export const texts = defineTexts('tab', LOAD_WORDS);
