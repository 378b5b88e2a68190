import { msg } from '../../messages/message.js';
import { nameAndSourceOf } from '../../page/name.js';
import { leadingTextOf } from '../../page/text.js';
import { insert, suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { plainWords, Vocabulary } from '../vocabulary.js';
import { destinationOf, exposedLinksOf, wordingOf } from './destination.js';

const kinds: [what: string, extensions: RegExp][] = [
  ['a document', /^(pdf|docx?|xlsx?|ppt[xm]?|od[tsp]|rtf|txt|csv|epub)$/],
  ['an archive', /^(zip|rar|7z|t?gz|bz2|xz)$/],
  ['an image', /^(a?png|jpe?g|gif|webp|avif|svg|bmp|tiff?)$/],
  ['audio or video', /^(mp[34]|m4[av]|mov|avi|mkv|og[gav]|wav|flac|webm)$/],
];

const mediaSites = /(?:^|\.)(youtube|youtu(?=\.be)|vimeo|spotify|soundcloud|dailymotion|twitch)\.(?:com|be|tv)$/;

// Wikis and code hosts show a file inside a page, at an address that ends in the file's name.
const filePages = /\/(blob|tree|wiki)\//;

const formatWords = new Vocabulary({
  en: 'downloads?|files?|documents?|spreadsheet|slides|archive|text|image|photo|picture|screenshot|enlarge|larger|full size|videos?|audio|watch|listen|play|podcast|recording',
  es: 'descargar?|archivo|documento|texto|imagen|foto|ampliar|v[ií]deos?|audio|escuchar?|reproducir|p[oó]dcast',
  fr: 'télécharge(r|z|ment)|fichier|document|archive|texte|image|photo|agrandir|vidéos?|audio|regarder|écouter|podcast',
  de: 'download|herunterladen|\\S*(datei|dokument|archiv|bild|foto|video)|text|vergrößern|audio|anhören|abspielen|podcast',
  pt: 'baixar|descarregar|transferir|download|arquivo|ficheiro|documento|texto|imagem|foto|ampliar|v[ií]deos?|[aá]udio|assistir|ouvir|podcast',
  ja: 'ダウンロード|ファイル|文書|テキスト|画像|写真|拡大|動画|ビデオ|音声|再生|視聴',
});

export const fileLinkAnnounced = defineRule({
  id: 'file-link-announced',
  summary: 'Links to documents, images, audio and video say so',
  why: 'People expect a web page. A file opens in another program, which they may be unable to use, and sound drowns out a screen reader.',
  examples: {
    passed: '<a href="fares.pdf">Fares (PDF, 80 kB)</a>',
    failed: '<a href="fares.pdf">Fares</a>',
  },

  targets: exposedLinksOf,
  check(link) {
    const destination = destinationOf(link);
    if (!destination || !/^(https?|file|ftp):/.test(destination.protocol) || filePages.test(destination.pathname))
      return;
    const site = mediaSites.exec(destination.hostname)?.[1]?.replace(/^youtu$/, 'youtube');
    const extension = /\.(\w+)$/.exec(destination.pathname)?.[1]?.toLowerCase() ?? '';
    const kind = site ? 'audio or video' : kinds.find(([, extensions]) => extensions.test(extension))?.[0];
    if (!kind || !formatWords.covers(link)) return;

    // The format is often given just after the link, in brackets.
    const after = link.dom.nextSibling?.textContent?.slice(0, 40) ?? '';
    const wording = `${wordingOf(link)} ${after}`;
    const format = site ?? extension;
    const named = new RegExp(`(^|[^a-z])(${format}|jpe?g|word|excel|powerpoint|youtu be|\\d+ ?[kmg]i?[bo])(?![a-z])`);
    if (named.test(plainWords(wording)) || formatWords.findIn(link, wording)) return;
    // A thumbnail shows what it leads to.
    if (kind === 'an image' && link.descendants.some(({ tag }) => tag === 'img')) return;
    const hint = site ? `on ${destination.hostname}` : extension.toUpperCase();
    return fail(msg`This link leads to ${kind} and does not say so. Add "(${hint})" to its text.`, {
      data: site ? destination.hostname : hint,
    });
  },
  fix(link, { data }) {
    if (nameAndSourceOf(link).from !== 'content' || !leadingTextOf(link, 1)) return;
    return suggest(
      msg`Add "(${data as string})" to the link’s text.`,
      insert(link, 'end', { tag: 'span', text: ` (${data})` }),
    );
  },
});
