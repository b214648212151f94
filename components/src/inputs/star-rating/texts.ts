import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('star-rating', {
  valueLabel: {
    en: '{value} of {max} stars',
    ar: '{value} من {max} نجوم',
    de: '{value} von {max} Sternen',
    es: '{value} de {max} estrellas',
    fr: { one: '{value} étoile sur {max}', other: '{value} étoiles sur {max}' },
    it: { one: '{value} stella su {max}', other: '{value} stelle su {max}' },
    ja: '星 {max} つ中 {value}',
    nl: '{value} van {max} sterren',
    pt: '{value} de {max} estrelas',
    ru: { one: '{value} звезда из {max}', many: '{value} звёзд из {max}', other: '{value} звезды из {max}' },
    zh: '{value} 星，共 {max} 星',
  },
});
