import type { PageElement } from '../../page/element.js';
import { elementFact } from '../../page/facts.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { flatten } from '../../page/strings.js';
import { ownTextsOf } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import { childlessTags, unrenderedTags } from '../../standards/html.js';
import { Vocabulary } from '../vocabulary.js';

// What a page has that may stand for a recording. Only a person can say whether it does.

/** How many elements on each side of a player are searched. */
const REACH = 60;

const transcriptWords = new Vocabulary({
  en: 'transcri\\w+|text (?:version|alternative|description)|(?:video|audio) description|lyrics',
  es: 'transcripci[oó]n(?:es)?|versi[oó]n (?:en texto|textual)|alternativa textual|audiodescripci[oó]n',
  fr: 'r?e?transcriptions?|(?:version|alternative|description) text(?:e|uelle)|audiodescription',
  de: '\\S*trans[ck]ript\\S*|abschrift|mitschrift|text(?:version|fassung|alternative)|audiodeskription',
  pt: 'transcriç(?:ão|ões)|vers[aã]o em texto|alternativa textual|audiodescrição',
  ja: '文字起こし|書き起こし|トランスクリプト|テキスト版|音声解説',
});

export const mediaWords = new Vocabulary({
  en: 'audio|videos?|recording|film|clip|listen|hear|watch|spoken|aloud',
  es: 'audio|v[ií]deos?|grabaci[oó]n|escuch\\S+|voz alta',
  fr: 'audio|vid[eé]os?|enregistrement|[eé]cout\\S+|regard\\S+|voix haute',
  de: 'audio\\S*|\\S*video\\S*|aufnahme|film|\\S*hören|hör\\S+|vor(?:ge)?lesen',
  pt: '[aá]udio|v[ií]deos?|gravação|ouvir|ouça|assist(?:ir|a)|voz alta',
  ja: '音声|動画|ビデオ|録音|映像|読み上げ',
});

const sameWords = new Vocabulary({
  en: 'version|alternative|same|aloud|(?:can|may) also|also available|th(?:is|e) (?:above )?(?:article|page|text|story|post)',
  es: 'versi[oó]n|alternativa|mism[oa]|también (?:puedes?|disponible)|voz alta|est[ae] (?:artículo|página|texto)',
  fr: 'version|alternative|même|voix haute|(?:aussi|également) (?:disponible|[eé]couter|regarder)|ce(?:t|tte)? (?:article|page|texte)',
  de: '\\S*(?:version|fassung)|alternative|\\S*selben?|auch (?:als|anhören|ansehen)|vor(?:ge)?lesen|diese[nrs]? (?:artikel|seite|text)',
  pt: 'versão|alternativa|mesm[oa]|também (?:pode|disponível)|voz alta|est[ae] (?:artigo|página|texto)',
  ja: '音声版|動画版|代替|同じ|読み上げ|この(?:記事|ページ|文章)',
});

export interface Passage {
  holder: PageElement;
  text: string;
}

export const elementsNear = ({ page, order, end }: PageElement): PageElement[] =>
  page.all.slice(Math.max(order - REACH, 0), order).concat(page.all.slice(end, end + REACH));

const passageOf = elementFact((holder): Passage | null => {
  const isProse =
    !unrenderedTags.has(holder.tag) && ![holder, holder.parent].some((each) => each && childlessTags.has(each.tag));
  const texts = isProse ? ownTextsOf(holder) : [];
  return texts.length > 0 ? { holder, text: flatten(texts.map(({ text }) => text).join(' ')) } : null;
});

/** The texts around a player, hidden ones too. */
export const passagesNear = (player: PageElement): Passage[] =>
  elementsNear(player).flatMap((element) => passageOf(element) ?? []);

export const isTextSeen = (holder: PageElement): boolean =>
  holder.page.hasLayout ? visibleLinesOf(holder).length > 0 : isShown(holder);

/** The text that a person is to compare with the recording. */
export const textNear = (player: PageElement): string =>
  passagesNear(player)
    .map(({ text }) => text)
    .join('\n');

/** Such as "Listen to this article": 1.2 asks no more of a recording that says that it only repeats a text. */
export const callsItAlternative = ({ holder, text }: Passage): boolean =>
  text.length < 300 && Boolean(mediaWords.findIn(holder, text) && sameWords.findIn(holder, text));

/** Whether the page points to a text for the recording. */
export function hasSignOfText(player: PageElement): boolean {
  if (player.has('aria-details') || player.description) return true;
  return passagesNear(player).some(
    (passage) =>
      passage.holder.isExposed &&
      (transcriptWords.findIn(passage.holder, passage.text.slice(0, 500)) || callsItAlternative(passage)),
  );
}
