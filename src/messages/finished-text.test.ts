import { describe, expect, test } from 'vitest';
import { finishedTextTranslator } from './finished-text.js';
import { english, translatorOf } from './translator.js';

const catalogue = {
  'Remove it.': '削除してください。',
  'Is it a logo?': 'ロゴですか？',
  'Use {0}.': '{0:phrase} を使ってください。',
  'Use {0} for the background.': '背景に {0} を使ってください。',
  'The label {0} is {1} pixels away.': '{1} ピクセル先にラベル {0} があります。',
  'The file {0} did not load: {1}': '{0:any} を読み込めません: {1:cause}',
  'It reads as {0}.': '{0:language} です。',
  '{0} or {1}': '{0:phrase} または {1:phrase}',
  '{0}, {1}': '{0:phrase}、{1:phrase}',
  'a number': '数値',
  text: 'テキスト',
};
const t = translatorOf('ja', catalogue);

describe('finished text', () => {
  test.each([
    ['sentence by sentence', 'Is it a logo? Remove it.', 'ロゴですか？削除してください。'],
    ['a clause with no full stop', 'Remove it', '削除してください'],
    ['values in another order', 'The label "A" is 1.5 pixels away.', '1.5 ピクセル先にラベル "A" があります。'],
    ['a colour with spaces', 'Use hsl(200deg 60% 41.3%).', 'hsl(200deg 60% 41.3%) を使ってください。'],
    ['the most specific template', 'Use #fff for the background.', '背景に #fff を使ってください。'],
    ['a phrase of ours', 'Use a number.', '数値を使ってください。'],
    ['a list', 'Use "a", <b class="c, d"> or a number.', '"a"、<b class="c, d"> または数値を使ってください。'],
    ['a language', 'It reads as Swiss German.', 'スイスドイツ語です。'],
    ['a cause of ours', 'The file a.css did not load: a number', 'a.css を読み込めません: 数値'],
    ['a foreign cause', 'The file my v2. text did not load: no way', 'my v2. text を読み込めません: no way'],
    [
      'around an unknown sentence',
      'Remove it. Who knows? Remove it.',
      '削除してください。 Who knows? 削除してください。',
    ],
    ['line by line', 'Remove it.\nRemove it.', '削除してください。\n削除してください。'],
  ])('translates %s', (_, given, expected) => {
    expect(t.text(given)).toBe(expected);
  });

  test.each([
    '"text"',
    '"Stop. Remove it. Is it a logo? Yes"',
    '"this or a number"',
    '"a 5" nail. Remove it. Now"',
    '"say "x" or "y" now"',
    '"{0} $& {1}"',
  ])('leaves the page’s text %s as it is', (quotation) => {
    expect(t.text(`Use ${quotation}. Remove it.`)).toBe(`${quotation} を使ってください。削除してください。`);
  });

  test('does not look up a value that is not marked as ours', () => {
    expect(t.text('Use text for the background.')).toBe('背景に text を使ってください。');
  });

  test.each([
    '',
    'constructor',
    'Use something that no template knows.',
    'Now or never.',
    'A plugin saw "Stop. Remove it. Now" here.',
  ])('leaves "%s" in English', (given) => {
    expect(t.text(given)).toBe(given);
  });

  test('names the sentences that stay in English', () => {
    expect(finishedTextTranslator('ja', catalogue)('Remove it. Who knows?').unknown).toEqual(['Who knows?']);
  });

  test('gives up on text that can be taken apart in countless ways', () => {
    const hostile = `Use ${'a, b or '.repeat(200)}no such thing. `.repeat(50) + '"a. '.repeat(20_000);
    expect(t.text(hostile)).toBe(hostile);
  });

  test('English is left alone', () => {
    expect(english.text('Use a number.')).toBe('Use a number.');
  });
});

test('a template with marks can be filled directly too', () => {
  expect(t('Use {0}.', 'text')).toBe('text を使ってください。');
});
