import { LOAD_WORDS } from '../../panels/switching/load-words.ts';
import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('tooltip', {
  ...LOAD_WORDS,
  moreLabel: {
    en: 'More information',
    ar: 'مزيد من المعلومات',
    de: 'Weitere Informationen',
    es: 'Más información',
    fr: 'Plus d’informations',
    it: 'Ulteriori informazioni',
    ja: '詳細情報',
    nl: 'Meer informatie',
    pt: 'Mais informações',
    ru: 'Подробнее',
    zh: '更多信息',
  },
});
