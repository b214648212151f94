import { loadingLabel } from '../../texts/common-words.ts';
import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('tree', {
  loadingLabel,
  errorLabel: {
    en: 'Could not be loaded. Open it to try again.',
    ar: 'تعذّر التحميل. افتحه لإعادة المحاولة.',
    de: 'Laden fehlgeschlagen. Zum Wiederholen öffnen.',
    es: 'No se pudo cargar. Ábralo para reintentar.',
    fr: 'Chargement impossible. Ouvrez-le pour réessayer.',
    it: 'Caricamento non riuscito. Aprilo per riprovare.',
    ja: '読み込めませんでした。開くと再試行します。',
    nl: 'Laden mislukt. Open het om het opnieuw te proberen.',
    pt: 'Não foi possível carregar. Abra para tentar novamente.',
    ru: 'Не удалось загрузить. Откройте, чтобы повторить.',
    zh: '加载失败，展开可重试。',
  },
});
