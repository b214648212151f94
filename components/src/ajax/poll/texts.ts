import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('poll', {
  pauseLabel: {
    en: 'Pause updates',
    ar: 'إيقاف التحديثات مؤقتًا',
    de: 'Aktualisierung anhalten',
    es: 'Pausar actualizaciones',
    fr: 'Suspendre les mises à jour',
    it: 'Sospendi gli aggiornamenti',
    ja: '更新を一時停止',
    nl: 'Updates pauzeren',
    pt: 'Pausar atualizações',
    ru: 'Приостановить обновления',
    zh: '暂停更新',
  },
  resumeLabel: {
    en: 'Resume updates',
    ar: 'استئناف التحديثات',
    de: 'Aktualisierung fortsetzen',
    es: 'Reanudar actualizaciones',
    fr: 'Reprendre les mises à jour',
    it: 'Riprendi gli aggiornamenti',
    ja: '更新を再開',
    nl: 'Updates hervatten',
    pt: 'Retomar atualizações',
    ru: 'Возобновить обновления',
    zh: '继续更新',
  },
});
