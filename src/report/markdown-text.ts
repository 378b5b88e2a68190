import { printable } from './printable.js';

// GitHub finds mentions, references and addresses after it has undone backslashes and entities. Only code is left alone.

const LONGEST_TEXT = 400;
/** A word or a number, with a sentence's punctuation around it. */
const PLAIN = /^[("]*(?:[a-z\d]+(?:['-][a-z]+)*|\d+(?:[.,]\d+)*(?::1|%|px)?)?[)"]*[.,;:?!]?$/i;
/** These look plain, but start an address or name a commit. */
const LINKED = /www\.|\b[\da-f]{7,}\b/i;

function lineOf(text: string): string {
  const line = printable(text.slice(0, LONGEST_TEXT + 1));
  return line.length > LONGEST_TEXT ? `${line.slice(0, LONGEST_TEXT).replace(/\p{Cs}$/u, '')}…` : line;
}

const fenceFor = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

function spanOf(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return text && fence + padding + text + padding + fence;
}

export const code = (text: string): string => spanOf(lineOf(text).trim());

export function codeBlock(lines: readonly string[], language: string): string {
  const text = lines.map(lineOf).join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Neighbours such as the parts of a tag make one span. */
function withSpans(phrase: string): string {
  const runs: { text: string; isPlain: boolean }[] = [];
  for (const text of phrase.split(' ')) {
    const isPlain = PLAIN.test(text) && !LINKED.test(text);
    const last = runs.at(-1);
    if (last?.isPlain === isPlain) last.text += ` ${text}`;
    else runs.push({ text, isPlain });
  }
  const quoted = (text: string): string =>
    text.replace(/^(\(?)(.+?)(\)?[.,;]?)$/, (_, open, middle, close) => open + spanOf(middle) + close);
  return runs.map(({ text, isPlain }) => (isPlain ? text : quoted(text))).join(' ');
}

/** A sentence in which all that could mean something to Markdown or to GitHub is code. All such syntax is ASCII. */
export const prose = (text: string): string =>
  lineOf(text)
    .trim()
    .replace(/[!-~]+(?: [!-~]+)*/g, withSpans)
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
