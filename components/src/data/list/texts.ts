import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('list', {
  emptyLabel: {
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
  },
  pagesLabel: {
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
  },
});
