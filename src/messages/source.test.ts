// The catalogue against the source: each message has its Japanese, and each entry has its message.

import { describe, expect, test } from 'vitest';
import { untranslatedIn } from '../../test/harness/japanese.js';
import { type Saying, sayingsIn, sayingsInSource } from '../../test/harness/source-messages.js';
import { catalogues, japanese } from './ja/index.js';
import { afterLeadingValue, keyOf, sentencesOf, withoutStop } from './sentences.js';

/** What these say is in English alone, or is no message: a sample page, or a prompt for a model. */
const NOT_TRANSLATED = [
  /^src\/(overlay|matchers|mcp|testing)\//,
  /^src\/storybook\/addon\//,
  /^src\/react\/(checker|log)\.ts/,
  /^src\/watch\/(playwright\/(reporter|session|watch)|cypress\/(command|plugin))\.ts/,
  /^src\/providers\/openai-vision\.ts/,
  /^src\/rules\/text\/sample\.ts/,
];

function lacksJapanese({ text, kind }: Saying): boolean {
  if (kind === 'other') return false;
  if (kind === 'label') return !Object.hasOwn(japanese, text);
  if (kind === 'untagged') return true;
  return untranslatedIn(kind === 'template' ? { template: text, values: [] } : text).length > 0;
}

/** The entries that a text may be looked up by. */
function keysOf(text: string): string[] {
  const parts = sentencesOf(text).map((sentence) => sentence.trimStart());
  const rests = parts.flatMap((part) => {
    const rest = afterLeadingValue(part)?.[1];
    return rest === undefined ? [] : keysOf(rest);
  });
  return [withoutStop(text), ...[text, ...parts].map((part) => keyOf(part).key), ...rests];
}

const sayings = sayingsInSource();

test('each message in the source has Japanese', () => {
  const ours = sayings.filter(
    ({ file, kind }) => kind === 'template' || !NOT_TRANSLATED.some((each) => each.test(file)),
  );
  expect(ours.filter(({ kind }) => kind === 'template').length).toBeGreaterThan(500);
  expect(
    ours.filter(lacksJapanese).map(({ file, line, kind, text }) => `${file}:${line} (${kind}) ${text}`),
    'Tag a sentence that has values with msg, and give each sentence an entry in src/messages/ja',
  ).toEqual([]);
});

test('each entry of the catalogue is still in the source', () => {
  const used = new Set(sayings.flatMap(({ text }) => keysOf(text)));
  // The titles of criteria are lines of one table, and those of the help are commander's.
  const { criteria, commander, ...others } = catalogues;
  const entries = Object.values(others).flatMap((catalogue) => Object.keys(catalogue));
  expect(entries.filter((english) => !used.has(withoutStop(english)))).toEqual([]);
});

describe('the check of the source', () => {
  // biome-ignore-start lint/suspicious/noTemplateCurlyInString: These strings are code.
  test.each([
    'fail(msg`Plant ${count} trees.`)',
    'fail(msg`Use ${colour}. Then plant a tree.`)',
    'fail(msg`Use ${isTall ? "a tall tree" : colour}.`)',
    'fail("Plant a tree.")',
    'fail(`Use ${colour} for the background.`)',
    't("Trees")',
  ])('refuses %s', (code) => {
    expect(sayingsIn(code).filter(lacksJapanese)).toHaveLength(1);
  });

  test.each(['fail(msg`Use ${colour} for the background. Remove it.`)', 'fail("Remove it.")', 't("incomplete")'])(
    'accepts %s',
    (code) => {
      expect(sayingsIn(code).filter(lacksJapanese)).toEqual([]);
    },
  );
  // biome-ignore-end lint/suspicious/noTemplateCurlyInString: These strings are code.
});
