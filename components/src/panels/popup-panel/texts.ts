import { closeLabel } from '../../texts/common-words.ts';
import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('popup-panel', {
  closeLabel,
  moveLabel: {
    en: 'Move with the arrow keys',
    ar: 'التحريك بمفاتيح الأسهم',
    de: 'Mit den Pfeiltasten verschieben',
    es: 'Mover con las teclas de flecha',
    fr: 'Déplacer avec les touches fléchées',
    it: 'Sposta con i tasti freccia',
    ja: '矢印キーで移動',
    nl: 'Verplaatsen met de pijltoetsen',
    pt: 'Mover com as teclas de seta',
    ru: 'Переместить клавишами со стрелками',
    zh: '用方向键移动',
  },
  resizeLabel: {
    en: 'Resize with the arrow keys',
    ar: 'تغيير الحجم بمفاتيح الأسهم',
    de: 'Größe mit den Pfeiltasten ändern',
    es: 'Cambiar el tamaño con las teclas de flecha',
    fr: 'Redimensionner avec les touches fléchées',
    it: 'Ridimensiona con i tasti freccia',
    ja: '矢印キーでサイズを変更',
    nl: 'Formaat wijzigen met de pijltoetsen',
    pt: 'Redimensionar com as teclas de seta',
    ru: 'Изменить размер клавишами со стрелками',
    zh: '用方向键调整大小',
  },
});
