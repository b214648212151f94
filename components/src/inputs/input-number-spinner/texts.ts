import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('input-number-spinner', {
  increaseLabel: {
    en: 'Increase',
    ar: 'زيادة',
    de: 'Erhöhen',
    es: 'Aumentar',
    fr: 'Augmenter',
    it: 'Aumenta',
    ja: '増やす',
    nl: 'Verhogen',
    pt: 'Aumentar',
    ru: 'Увеличить',
    zh: '增加',
  },
  decreaseLabel: {
    en: 'Decrease',
    ar: 'إنقاص',
    de: 'Verringern',
    es: 'Disminuir',
    fr: 'Diminuer',
    it: 'Diminuisci',
    ja: '減らす',
    nl: 'Verlagen',
    pt: 'Diminuir',
    ru: 'Уменьшить',
    zh: '减少',
  },
});
