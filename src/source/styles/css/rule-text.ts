import type { AtRule, Container, Rule } from 'postcss';
import type { Styled } from '../../../rules/fixes.js';
import { escapeCss } from '../../escaping.js';
import { Refusal } from '../../refusal.js';
import type { SourceFile, TextEdit } from '../../source-file.js';
import type { StylePlace } from '../../traced.js';
import { declarationAt } from '../cascade/sheet-syntax.js';
import { ATTRIBUTE_OF_SCRIPT, type Sheet } from '../cascade/sheets.js';
import { specificityOf } from '../cascade/specificity.js';
import type { Declaration } from '../cascade/styles.js';
import { narrowed, withoutPseudoElement } from '../selectors.js';

/** The selector of a new rule, made strong enough to win. */
export function winningSelectorOf({ element: { toBeat }, pseudo }: Styled<StylePlace>, selector: string): string {
  const own = toBeat.filter(({ depth }) => depth === 0);
  if (own.some(({ origin }) => origin === 'inline'))
    throw new Refusal(ATTRIBUTE_OF_SCRIPT.code, ATTRIBUTE_OF_SCRIPT.message);
  const conditions = new Set<string>();
  for (const winner of own) {
    if (winner.origin !== 'rule') continue;
    const subject = withoutPseudoElement(winner.selector);
    if (subject !== selector && winner.specificity >= specificityOf(selector)) conditions.add(`:is(${subject})`);
  }
  return narrowed(selector + (pseudo ?? ''), [...conditions].join(''));
}

/** A rule, inside any that the earlier preludes open. */
export function ruleText(preludes: readonly string[], declarations: readonly string[], indent = '  '): string {
  const indented = (lines: readonly string[]): string[] =>
    lines.flatMap((line) => line.split('\n')).map((line) => indent + line);
  return preludes
    .reduceRight(
      (inner, prelude) => [`${prelude} {`, ...indented(inner), '}'],
      declarations.map((each) => `${each};`),
    )
    .join('\n');
}

/** Puts a rule at the end of a sheet, indented as the others are. */
export function appendedRule(
  { file, text, offset, kind, needsBuild }: Sheet & { file: SourceFile },
  preludes: readonly string[],
  declarations: readonly string[],
  isXml = false,
): TextEdit {
  const margin = kind === 'element' ? (/\n([ \t]*)\S/.exec(text)?.[1] ?? '') : '';
  const indent = /\{\s*\n([ \t]+)\S/.exec(text)?.[1]?.slice(margin.length) || undefined;
  const isSpaced = kind === 'file' || /\}\r?\n[ \t]*\r?\n/.test(text);
  const rule = `${isSpaced ? '\n' : ''}\n${ruleText(preludes, declarations, indent)}`.replace(
    /\n(?!\n)/g,
    `\n${margin}`,
  );
  // In XHTML a sheet may lie in a CDATA section.
  const end = offset + text.replace(/\s*(\/\*\s*\]\]>\s*\*\/|\]\]>|-->)?\s*$/, '').length;
  return { file, start: end, end, text: escapeCss(rule, file, isXml), rank: 1, needsBuild };
}

/**
 * The at-rules and selectors around a declaration, from the outside in. Repeated later in the cascade, they would beat
 * the `laterSelectors` that now beat them by coming later, so those are left out of the selector. It may get a `condition` too.
 */
export function preludesOf(
  { sheet, start, selector }: Declaration,
  laterSelectors: readonly string[],
  condition = '',
): string[] {
  const exception =
    condition +
    (laterSelectors.length > 0 ? `:where(:not(${laterSelectors.map(withoutPseudoElement).join(', ')}))` : '');
  const parsed = declarationAt(sheet, start);
  if (!parsed) return [narrowed(selector, exception)];
  const preludes: string[] = [];
  let isInnermost = true;
  for (
    let node = parsed.parent as Container | undefined;
    node && node.type !== 'root';
    node = node.parent as Container | undefined
  ) {
    if (node.type === 'atrule') preludes.unshift(`@${(node as AtRule).name} ${(node as AtRule).params}`.trim());
    else {
      preludes.unshift(
        (node as Rule).selectors.map((each) => narrowed(each, isInnermost ? exception : '')).join(',\n'),
      );
      isInnermost = false;
    }
  }
  return preludes;
}
