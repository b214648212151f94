import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('toggle-panel', {
  stepsLabel: {
    en: 'Steps',
    ar: 'الخطوات',
    de: 'Schritte',
    es: 'Pasos',
    fr: 'Étapes',
    it: 'Passaggi',
    ja: 'ステップ',
    nl: 'Stappen',
    pt: 'Etapas',
    ru: 'Шаги',
    zh: '步骤',
  },
  stepLabel: {
    en: 'Step {step} of {total}: {label}',
    ar: 'الخطوة {step} من {total}: {label}',
    de: 'Schritt {step} von {total}: {label}',
    es: 'Paso {step} de {total}: {label}',
    fr: 'Étape {step} sur {total} : {label}',
    it: 'Passaggio {step} di {total}: {label}',
    ja: 'ステップ {step}/{total}: {label}',
    nl: 'Stap {step} van {total}: {label}',
    pt: 'Etapa {step} de {total}: {label}',
    ru: 'Шаг {step} из {total}: {label}',
    zh: '第 {step} 步（共 {total} 步）：{label}',
  },
});
