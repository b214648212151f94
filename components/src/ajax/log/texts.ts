import { clearLabel, closeLabel } from '../../texts/common-words.ts';
import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('log', {
  title: {
    en: 'Log',
    ar: 'السجل',
    de: 'Protokoll',
    es: 'Registro',
    fr: 'Journal',
    it: 'Registro',
    ja: 'ログ',
    nl: 'Logboek',
    pt: 'Registro',
    ru: 'Журнал',
    zh: '日志',
  },
  level: {
    en: 'Level',
    ar: 'المستوى',
    de: 'Stufe',
    es: 'Nivel',
    fr: 'Niveau',
    it: 'Livello',
    ja: 'レベル',
    nl: 'Niveau',
    pt: 'Nível',
    ru: 'Уровень',
    zh: '级别',
  },
  clear: clearLabel,
  close: closeLabel,
  empty: {
    en: 'Nothing has happened yet.',
    ar: 'لم يحدث شيء بعد.',
    de: 'Bisher ist nichts geschehen.',
    es: 'Aún no ha ocurrido nada.',
    fr: 'Rien ne s’est encore passé.',
    it: 'Non è ancora successo nulla.',
    ja: 'まだ何もありません。',
    nl: 'Er is nog niets gebeurd.',
    pt: 'Nada aconteceu ainda.',
    ru: 'Пока ничего не произошло.',
    zh: '暂无记录。',
  },
});
