// Words that components of several groups show. All but English are model-translated.
import type { Translations } from './define-texts.ts';

export const clearLabel: Translations = {
  en: 'Clear',
  ar: 'مسح',
  de: 'Leeren',
  es: 'Borrar',
  fr: 'Effacer',
  it: 'Cancella',
  ja: 'クリア',
  nl: 'Wissen',
  pt: 'Limpar',
  ru: 'Очистить',
  zh: '清除',
};

export const closeLabel: Translations = {
  en: 'Close',
  ar: 'إغلاق',
  de: 'Schließen',
  es: 'Cerrar',
  fr: 'Fermer',
  it: 'Chiudi',
  ja: '閉じる',
  nl: 'Sluiten',
  pt: 'Fechar',
  ru: 'Закрыть',
  zh: '关闭',
};

export const retryLabel: Translations = {
  en: 'Try again',
  ar: 'إعادة المحاولة',
  de: 'Erneut versuchen',
  es: 'Reintentar',
  fr: 'Réessayer',
  it: 'Riprova',
  ja: '再試行',
  nl: 'Opnieuw proberen',
  pt: 'Tentar novamente',
  ru: 'Повторить',
  zh: '重试',
};

export const loadingLabel: Translations = {
  en: 'Loading…',
  ar: 'جارٍ التحميل…',
  de: 'Wird geladen…',
  es: 'Cargando…',
  fr: 'Chargement…',
  it: 'Caricamento…',
  ja: '読み込み中…',
  nl: 'Laden…',
  pt: 'Carregando…',
  ru: 'Загрузка…',
  zh: '正在加载…',
};
