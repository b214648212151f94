import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('context-menu', {
  menuLabel: {
    en: 'Actions',
    ar: 'الإجراءات',
    de: 'Aktionen',
    es: 'Acciones',
    fr: 'Actions',
    it: 'Azioni',
    ja: '操作',
    nl: 'Acties',
    pt: 'Ações',
    ru: 'Действия',
    zh: '操作',
  },
});
