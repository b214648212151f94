import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('tab-panel', {
  scrollBackLabel: {
    en: 'Scroll the tabs back',
    ar: 'تمرير علامات التبويب للخلف',
    de: 'Tabs zurückblättern',
    es: 'Desplazar las pestañas hacia atrás',
    fr: 'Faire défiler les onglets en arrière',
    it: 'Scorri le schede indietro',
    ja: 'タブを前へスクロール',
    nl: 'Tabbladen terugschuiven',
    pt: 'Rolar as guias para trás',
    ru: 'Прокрутить вкладки назад',
    zh: '向前滚动标签页',
  },
  scrollForwardLabel: {
    en: 'Scroll the tabs forward',
    ar: 'تمرير علامات التبويب للأمام',
    de: 'Tabs weiterblättern',
    es: 'Desplazar las pestañas hacia delante',
    fr: 'Faire défiler les onglets en avant',
    it: 'Scorri le schede avanti',
    ja: 'タブを次へスクロール',
    nl: 'Tabbladen vooruitschuiven',
    pt: 'Rolar as guias para a frente',
    ru: 'Прокрутить вкладки вперёд',
    zh: '向后滚动标签页',
  },
  listLabel: {
    en: 'All tabs',
    ar: 'كل علامات التبويب',
    de: 'Alle Tabs',
    es: 'Todas las pestañas',
    fr: 'Tous les onglets',
    it: 'Tutte le schede',
    ja: 'すべてのタブ',
    nl: 'Alle tabbladen',
    pt: 'Todas as guias',
    ru: 'Все вкладки',
    zh: '所有标签页',
  },
});
