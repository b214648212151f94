import { defineTexts } from '../../texts/define-texts.ts';

// All but English are model-translated.
export const texts = defineTexts('status', {
  busyText: {
    en: 'Working…',
    ar: 'جارٍ العمل…',
    de: 'Wird bearbeitet…',
    es: 'Procesando…',
    fr: 'Traitement en cours…',
    it: 'Operazione in corso…',
    ja: '処理中…',
    nl: 'Bezig…',
    pt: 'Processando…',
    ru: 'Выполняется…',
    zh: '正在处理…',
  },
  errorText: {
    en: 'The request failed. Try again.',
    ar: 'فشل الطلب. حاول مرة أخرى.',
    de: 'Die Anfrage ist fehlgeschlagen. Bitte erneut versuchen.',
    es: 'La solicitud falló. Inténtelo de nuevo.',
    fr: 'La requête a échoué. Réessayez.',
    it: 'La richiesta non è riuscita. Riprova.',
    ja: 'リクエストに失敗しました。もう一度お試しください。',
    nl: 'Het verzoek is mislukt. Probeer het opnieuw.',
    pt: 'A solicitação falhou. Tente novamente.',
    ru: 'Запрос не выполнен. Повторите попытку.',
    zh: '请求失败，请重试。',
  },
  timeoutText: {
    en: 'The server did not answer. Try again.',
    ar: 'لم يستجب الخادم. حاول مرة أخرى.',
    de: 'Der Server hat nicht geantwortet. Bitte erneut versuchen.',
    es: 'El servidor no respondió. Inténtelo de nuevo.',
    fr: 'Le serveur n’a pas répondu. Réessayez.',
    it: 'Il server non ha risposto. Riprova.',
    ja: 'サーバーから応答がありません。もう一度お試しください。',
    nl: 'De server antwoordde niet. Probeer het opnieuw.',
    pt: 'O servidor não respondeu. Tente novamente.',
    ru: 'Сервер не ответил. Повторите попытку.',
    zh: '服务器没有响应，请重试。',
  },
});
