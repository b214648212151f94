import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('progress-bar', {
  barLabel: {
    en: 'Progress',
    ar: 'التقدم',
    de: 'Fortschritt',
    es: 'Progreso',
    fr: 'Progression',
    it: 'Avanzamento',
    ja: '進行状況',
    nl: 'Voortgang',
    pt: 'Progresso',
    ru: 'Ход выполнения',
    zh: '进度',
  },
});
