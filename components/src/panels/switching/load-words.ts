import { loadingLabel, retryLabel } from '../../texts/common-words.ts';

// All but English are model-translated.
export const LOAD_WORDS = {
  loadingLabel,
  failedMessage: {
    en: 'This could not be loaded.',
    ar: 'تعذّر التحميل.',
    de: 'Das Laden ist fehlgeschlagen.',
    es: 'No se ha podido cargar.',
    fr: 'Le chargement a échoué.',
    it: 'Caricamento non riuscito.',
    ja: '読み込めませんでした。',
    nl: 'Het laden is mislukt.',
    pt: 'Não foi possível carregar.',
    ru: 'Не удалось загрузить.',
    zh: '无法加载。',
  },
  retryLabel,
};
