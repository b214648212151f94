import { defineTexts } from '../../texts/define-texts.ts';
import { WORDS } from '../common/words.ts';

// All but English are model-translated.
export const texts = defineTexts('inplace-select', {
  placeholder: {
    en: 'Click to choose',
    ar: 'انقر للاختيار',
    de: 'Zum Auswählen klicken',
    es: 'Haga clic para elegir',
    fr: 'Cliquez pour choisir',
    it: 'Fai clic per scegliere',
    ja: 'クリックして選択',
    nl: 'Klik om te kiezen',
    pt: 'Clique para escolher',
    ru: 'Нажмите, чтобы выбрать',
    zh: '点击选择',
  },
  listLabel: WORDS.listLabel,
  emptyLabel: WORDS.emptyLabel,
  saveLabel: WORDS.saveLabel,
  cancelLabel: WORDS.cancelLabel,
});
