import { msg } from '../../messages/message.js';
import { suggestFrameName } from '../offers/controls.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { Vocabulary } from '../vocabulary.js';

const inAnyLanguage = /^(i?frame[\s_-]*\d*|undefined|null|https?:\/\/\S+|\S+\.(html?|php|aspx?|jsp)|[\d\s!-/:-@_]+)$/i;

const emptyTitles = new Vocabulary({
  en: '((inline|embedded|external) )?(i?frame|content|page)( title)?( \\d+)?|embed|widget|title|untitled|no title',
  es: '(marco|contenido( incrustado| externo)?|página)( \\d+)?|(sin )?título',
  fr: '(cadre|contenu( intégré| externe)?|page)( \\d+)?|(sans )?titre',
  de: '(rahmen|(eingebetteter |externer )?inhalt|seite)( \\d+)?|(ohne )?titel|unbenannt',
  pt: '(quadro|moldura|conteúdo( incorporado| externo)?|página)( \\d+)?|(sem )?título',
  ja: '((インライン)?フレーム|(埋め込み)?コンテンツ|ページ) ?\\d*|タイトル(なし)?|無題',
});

export const frameTitleMeaningful = defineRule({
  id: 'frame-title-meaningful',
  summary: 'The title of a frame says what it holds',
  why: 'A screen reader already says "frame". People decide by the title whether to go in.',
  recommended: true,
  examples: { passed: '<iframe title="Map of the harbour"></iframe>', failed: '<iframe title="iframe"></iframe>' },

  targets: (page) => page.withTag('iframe', 'frame').filter((frame) => frame.isExposed && frame.hasName),
  check(frame) {
    if (!inAnyLanguage.test(frame.name) && !emptyTitles.has(frame, frame.name)) return;
    return fail(msg`The title ${quote(frame.name)} does not say what this frame holds. Name its content.`);
  },
  fix: suggestFrameName,
});
