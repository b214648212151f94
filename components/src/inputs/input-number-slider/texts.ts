import { defineTexts } from '../../texts/define-texts.ts';
import { WORDS } from '../common/words.ts';

// All but English are model-translated.
export const texts = defineTexts('input-number-slider', {
  inputLabel: {
    en: 'exact value',
    ar: 'القيمة الدقيقة',
    de: 'genauer Wert',
    es: 'valor exacto',
    fr: 'valeur exacte',
    it: 'valore esatto',
    ja: '正確な値',
    nl: 'exacte waarde',
    pt: 'valor exato',
    ru: 'точное значение',
    zh: '精确值',
  },
  increaseLabel: WORDS.increaseLabel,
  decreaseLabel: WORDS.decreaseLabel,
});
