import { describe, expect, test } from 'vitest';
import { messageIn, published, worded } from './fields.js';
import { maskedMessage } from './masking.js';
import { englishOf, msg, sentences } from './message.js';
import { RecentMessages } from './recent.js';
import { firstSentenceOf } from './sentences.js';
import { english, translatorOf } from './translator.js';

const t = translatorOf('ja', {
  'Remove it.': '削除してください。',
  'Is it a logo?': 'ロゴですか？',
  'Use <b>.': '<b> を使ってください。',
  'Use {0}.': '{0:phrase} を使ってください。',
  'Use {0} for the background.': '背景に {0} を使ってください。',
  'The label {0} is {1} pixels away.': '{1} ピクセル先にラベル {0} があります。',
  'The file {0} did not load: {1}': '{0:any} を読み込めません: {1:cause}',
  'It reads as {0}.': '{0:language} です。',
  '{0} or {1}': '{0:phrase} または {1:phrase}',
  'a number': '数値',
  text: 'テキスト',
});

describe('a message', () => {
  test.each([
    ['sentence by sentence', 'Is it a logo? Remove it.', 'ロゴですか？削除してください。'],
    ['as a clause with no full stop', 'Remove it', '削除してください'],
    ['line by line', 'Remove it.\nRemove it.', '削除してください。\n削除してください。'],
    [
      'with its values in another order',
      msg`The label ${'"A"'} is ${1.5} pixels away.`,
      '1.5 ピクセル先にラベル "A" があります。',
    ],
    ['with a colour that has commas', msg`Use ${'rgb(1, 2, 3)'}.`, 'rgb(1, 2, 3) を使ってください。'],
    ['with a phrase of ours', msg`Use ${'a number'}.`, '数値を使ってください。'],
    [
      'with a value that is not marked as ours',
      msg`Use ${'text'} for the background.`,
      '背景に text を使ってください。',
    ],
    ['with a list', msg`Use ${msg`${['"a"', '<b>']} or ${'a number'}`}.`, '"a"、<b> または数値を使ってください。'],
    ['with a language', msg`It reads as ${'Swiss German'}.`, 'スイスドイツ語です。'],
    ['with a cause of ours', msg`The file ${'a.css'} did not load: ${'a number'}`, 'a.css を読み込めません: 数値'],
    [
      'with a foreign cause',
      msg`The file ${'v2. text'} did not load: ${'no way'}`,
      'v2. text を読み込めません: no way',
    ],
    [
      'around an unknown sentence',
      msg`Remove it. Who has ${3}? Remove it.`,
      '削除してください。 Who has 3? 削除してください。',
    ],
    [
      'from whole sentences',
      sentences(msg`Use ${'#fff'}.`, false, 'Remove it.'),
      '#fff を使ってください。削除してください。',
    ],
    [
      'with a sentence of one word and some code',
      sentences('Remove it.', 'Use <b>.'),
      '削除してください。<b> を使ってください。',
    ],
  ])('is translated %s', (_, message, expected) => {
    expect(t.text(JSON.parse(JSON.stringify(message)))).toBe(expected);
  });

  test.each([
    '"text"',
    '"Stop. Remove it. Is it a logo? Yes"',
    '"this or a number"',
    '"a 5" nail. Remove it. Now"',
    '"{0} $& {1}"',
  ])('keeps the page’s text %s as it is', (quotation) => {
    const message = msg`Use ${quotation}. Remove it.`;
    expect(t.text(message)).toBe(`${quotation} を使ってください。削除してください。`);
    expect(english.text(message)).toBe(`Use ${quotation}. Remove it.`);
  });
});

describe('a string', () => {
  test.each(['', 'constructor', 'Use #123456.', 'A plugin saw "Stop. Remove it. Now" here.'])(
    'of someone else’s stays as it is: "%s"',
    (text) => {
      expect(t.text(text)).toBe(text);
    },
  );

  test('that this process has made is translated', () => {
    expect(t.text(published(msg`Use ${'#654321'}.`))).toBe('#654321 を使ってください。');
  });

  test('is forgotten once many others have come after it', () => {
    const recent = new RecentMessages(100);
    for (let count = 0; count < 50; count++)
      recent.add(`Use ${count}.`, { template: 'Use {0}.', values: [`${count}`] });
    expect([recent.get('Use 0.'), recent.get('Use 49.')?.values]).toEqual([undefined, ['49']]);
  });
});

test('a template with marks can be filled directly too', () => {
  expect(t('Use {0}.', 'text')).toBe('text を使ってください。');
});

test.each([
  ['has been changed alone', { ...worded('message', msg`Use ${'#fff'}.`), message: 'Use white.' }],
  ['has broken data', { message: 'Use white.', messageData: { template: 'Use {0}.', values: [null] } }],
])('a result whose text %s keeps that text', (_, result) => {
  expect(messageIn(result as never, 'message')).toBe('Use white.');
});

describe('masking', () => {
  const mask = (text: string): string => text.replaceAll('open sesame', '***');

  test('keeps a message translatable', () => {
    expect(t.text(maskedMessage(msg`Use ${['"open sesame"']}.`, mask))).toBe('"***" を使ってください。');
  });

  test.each([
    ['two values', msg`Use ${'open'} ${'sesame'}.`],
    ['a value and the template', msg`Use open ${'sesame'}.`],
  ])('leaves no part of a secret that spans %s', (_, message) => {
    expect(maskedMessage(message, mask)).toBe('Use ***.');
  });
});

test.each([
  ['Add a rule. Check it.', 'Add a rule'],
  [msg`Set alt=${'"Dr. Lee"'}. Check ${'it'}.`, 'Set alt="Dr. Lee"'],
  [msg`${msg`Use ${'#fff'}. Remove it.`} This takes an override.`, 'Use #fff'],
])('the first sentence of %j is found', (message, expected) => {
  expect(englishOf(firstSentenceOf(message))).toBe(expected);
});
