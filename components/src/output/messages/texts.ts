import { defineTexts } from '../../texts/define-texts.ts';
import { SEVERITY_WORDS } from '../validity/severity-words.ts';

// All but English are model-translated.
export const texts = defineTexts('messages', SEVERITY_WORDS);
