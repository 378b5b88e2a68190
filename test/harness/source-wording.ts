import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';

const SOURCE = join(import.meta.dirname, '../../src');

const wordsOf = (text: string): string[] => text.match(/[A-Za-z]+|\d+/g) ?? [];

function stringsIn(file: string): string[] {
  const strings: string[] = [];
  traverseFast(parse(readFileSync(file, 'utf8'), { sourceType: 'module', plugins: ['typescript'] }), (node) => {
    if (node.type === 'StringLiteral') strings.push(node.value);
    if (node.type === 'TemplateElement') strings.push(node.value.cooked ?? '');
    if (node.type === 'ObjectProperty' && node.key.type === 'Identifier') strings.push(node.key.name);
  });
  return strings;
}

/**
 * Tells whether the product still has some wording: inside one of its strings, or as several of them in a row, since
 * many messages are joined from pieces. Only the words count.
 */
export function sourceWording(): (literal: string) => boolean {
  const strings = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !/\.test\.ts$|^messages/.test(name))
    .flatMap((name) => stringsIn(join(SOURCE, name)));
  const pieces = new Set(
    strings.flatMap((text) => [text, ...text.split(/[.?] |\{\d+\}/)]).map((text) => wordsOf(text).join(' ')),
  );
  // `counted` makes a plural of a noun.
  for (const noun of strings.filter((text) => /^[a-z]+$/.test(text))) pieces.add(`${noun}s`);
  const all = ` ${[...pieces].join(' | ')} `;
  const isJoined = (words: string[]): boolean =>
    words.length === 0 ||
    words.some((_, last) => pieces.has(words.slice(0, last + 1).join(' ')) && isJoined(words.slice(last + 1)));
  return (literal) => isJoined(wordsOf(literal)) || all.includes(` ${wordsOf(literal).join(' ')} `);
}
