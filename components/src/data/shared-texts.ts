// Texts that stand in several components' tables. All but English are model-translated.
import type { Translations } from '../texts/define-texts.ts';

export const movedLabel: Translations = {
  en: '{label}, {position} of {count}',
  ar: '{label}، {position} من {count}',
  de: '{label}, {position} von {count}',
  es: '{label}, {position} de {count}',
  fr: '{label}, {position} sur {count}',
  it: '{label}, {position} di {count}',
  ja: '{label}、{count}件中{position}番目',
  nl: '{label}, {position} van {count}',
  pt: '{label}, {position} de {count}',
  ru: '{label}, {position} из {count}',
  zh: '{label}，第 {position} 项，共 {count} 项',
};

export const pagesLabel: Translations = {
  en: 'Pages of {label}',
  ar: 'صفحات {label}',
  de: 'Seiten von {label}',
  es: 'Páginas de {label}',
  fr: 'Pages de {label}',
  it: 'Pagine di {label}',
  ja: '{label}のページ',
  nl: 'Pagina’s van {label}',
  pt: 'Páginas de {label}',
  ru: 'Страницы: {label}',
  zh: '{label}的页面',
};

export const emptyLabel: Translations = {
  en: 'Nothing to show',
  ar: 'لا يوجد ما يُعرض',
  de: 'Keine Einträge',
  es: 'Nada que mostrar',
  fr: 'Rien à afficher',
  it: 'Niente da mostrare',
  ja: '表示する項目がありません',
  nl: 'Niets om te tonen',
  pt: 'Nada para mostrar',
  ru: 'Нет записей',
  zh: '没有可显示的内容',
};
