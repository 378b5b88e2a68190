import { countersAt, counterText } from './counters.js';
import type { PageElement } from './element.js';
import { splitValue } from './strings.js';

export type Pseudo = '::before' | '::after' | '::marker';

/** The style of a pseudo-element, if the element has it. */
export function pseudoStyleOf(element: PageElement, pseudo: Pseudo): CSSStyleDeclaration | undefined {
  // Firefox draws an optgroup's label as generated content.
  if (!element.isHtml || element.tag === 'optgroup' || !element.page.hasLayout) return undefined;
  const style = element.page.computedStyle(element, pseudo);
  const { content } = style;
  return content && content !== 'none' && content !== 'normal' && style.display !== 'none' ? style : undefined;
}

export interface GeneratedText {
  text: string;
  /** The text is the alternative given after a slash, not what is drawn. */
  isAlternative: boolean;
}

/** CSS Generated Content §1.2 */
export function generatedTextOf(element: PageElement, pseudo: Pseudo, style: CSSStyleDeclaration): GeneratedText {
  const parts = splitValue(style.content, ' ');
  const slash = parts.indexOf('/');
  const text = parts
    .slice(slash + 1)
    .map((part) => partText(part, element, pseudo, style))
    .join('');
  return { text, isAlternative: slash >= 0 };
}

function partText(part: string, element: PageElement, pseudo: Pseudo, style: CSSStyleDeclaration): string {
  if (/^["']/.test(part)) return unquote(part);
  if (part === 'open-quote' || part === 'close-quote') return quoteMark(part, element, style);

  const [, name, inner = ''] = /^([a-z-]+)\((.*)\)$/s.exec(part) ?? [];
  const [first = '', second, third] = splitValue(inner, ',');
  if (name === 'attr') return element.attribute(first) ?? unquote(second ?? '""');
  if (name !== 'counter' && name !== 'counters') return '';
  const values = countersAt(element, pseudo).get(first) ?? [0];
  if (name === 'counter') return counterText(values.at(-1) ?? 0, second);
  return values.map((value) => counterText(value, third)).join(unquote(second ?? '""'));
}

function quoteMark(keyword: string, element: PageElement, style: CSSStyleDeclaration): string {
  if (style.quotes === 'none') return '';
  const marks = /^["']/.test(style.quotes) ? splitValue(style.quotes, ' ').map(unquote) : ['“', '”', '‘', '’'];
  let depth = 0;
  for (let ancestor = element.parent; ancestor; ancestor = ancestor.parent) if (ancestor.tag === 'q') depth++;
  return marks[Math.min(depth * 2, marks.length - 2) + (keyword === 'open-quote' ? 0 : 1)] ?? '';
}

/** CSS Syntax §4.3.5 */
function unquote(string: string): string {
  return string
    .slice(1, -1)
    .replace(/\\(?:([\da-f]{1,6}) ?|(.))/gis, (_, hex: string | undefined, literal: string) =>
      hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : literal,
    );
}
