import type { AtRule, Container, Declaration as Parsed, Rule } from 'postcss';
import { syntaxOf } from '../cascade/sheet-syntax.js';
import type { Sheet } from '../cascade/sheets.js';
import type { Declaration } from '../cascade/styles.js';

const parsedSheets = new WeakMap<Sheet, Map<number, Parsed>>();

function declarationsOf(sheet: Sheet): Map<number, Parsed> {
  const known = parsedSheets.get(sheet) ?? new Map<number, Parsed>();
  if (parsedSheets.has(sheet)) return known;
  parsedSheets.set(sheet, known);
  syntaxOf(sheet)?.walkDecls((each) => void known.set(each.source?.start?.offset ?? -1, each));
  return known;
}

const PSEUDO_ELEMENT = /(::[\w-]+(\(.*\))?|:(before|after))$/;

/** Adds a condition to a selector's subject, ahead of any pseudo-element. */
export function narrowed(selector: string, condition: string): string {
  const pseudo = PSEUDO_ELEMENT.exec(selector)?.[0] ?? '';
  return selector.slice(0, selector.length - pseudo.length) + condition + pseudo;
}

export const withoutPseudoElement = (selector: string): string =>
  selector.replace(PSEUDO_ELEMENT, '').replace(/(^|[\s>+~])$/, '$1*');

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

/**
 * The at-rules and selectors around a declaration, from the outside in. Repeated later in the cascade, they would beat
 * the `rivals` that now beat them by coming later, so those are left out of the selector. It may get a `condition` too.
 */
export function preludesOf(
  { sheet, start, selector }: Declaration,
  rivals: readonly string[],
  condition = '',
): string[] {
  const exception =
    condition + (rivals.length > 0 ? `:where(:not(${rivals.map(withoutPseudoElement).join(', ')}))` : '');
  const parsed = declarationsOf(sheet).get(start);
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
