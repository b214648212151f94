import { defineTexts } from '../../texts/define-texts.ts';
import { WORDS } from '../common/words.ts';

// All but English are model-translated.
export const texts = defineTexts('inplace-input', {
  placeholder: {
    en: 'Click to edit',
    ar: 'انقر للتعديل',
    de: 'Zum Bearbeiten klicken',
    es: 'Haga clic para editar',
    fr: 'Cliquez pour modifier',
    it: 'Fai clic per modificare',
    ja: 'クリックして編集',
    nl: 'Klik om te bewerken',
    pt: 'Clique para editar',
    ru: 'Нажмите, чтобы изменить',
    zh: '点击编辑',
  },
  saveLabel: WORDS.saveLabel,
  cancelLabel: WORDS.cancelLabel,
});
