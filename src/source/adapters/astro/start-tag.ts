import type { Span } from '../../source-file.js';
import { valueSpanIn } from '../tree/spans.js';
import type { TreeAttribute } from '../tree/template.js';
import type { AstroAttribute } from './syntax.js';

// The compiler tells where a tag starts and what its attributes are, but not where those are. So they are followed in the text.

const DIRECTIVE = /^(client|server|set|is|transition|define):|^slot$/;
const QUOTED = /[^\s=]+\s*=\s*("[^"]*"|'[^']*'|[^\s>]*)/y;
const NAME = /[^\s=/>]+/y;
const BEFORE_ATTRIBUTE = /\s*/y;
const TAG_END = /\s*\/?\s*>/y;

function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Code ends at the first closing sign after those that it holds itself. */
function endOfCode(text: string, start: number, code: string, [opening, closing]: '{}' | '``'): number | undefined {
  let at = text.indexOf(opening as string, start);
  for (let left = code.split(closing as string).length; left > 0 && at >= 0; left--)
    at = text.indexOf(closing as string, at + 1);
  return at < 0 ? undefined : at + 1;
}

function endOfAttribute({ kind, name, value }: AstroAttribute, text: string, start: number): number | undefined {
  if (kind === 'spread' || kind === 'shorthand')
    return text[start] === '{' ? endOfCode(text, start, name, '{}') : undefined;
  if (!text.startsWith(name, start)) return undefined;
  if (kind === 'expression') return endOfCode(text, start, value, '{}');
  if (kind === 'template-literal') return endOfCode(text, start, value, '``');
  return endOfMatch(kind === 'quoted' ? QUOTED : NAME, text, start);
}

function attributeOf({ kind, name, value }: AstroAttribute, span: Span, text: string): TreeAttribute {
  if (kind === 'spread') return { ...span, kind, name: '', code: name };
  if (DIRECTIVE.test(name)) return { ...span, kind: 'directive', name, code: value };
  if (kind === 'shorthand') return { ...span, kind: 'expression', name: name.trim(), code: name };
  if (kind === 'template-literal') return { ...span, kind: 'expression', name };
  if (kind === 'expression') return { ...span, kind, name: name === 'class:list' ? 'class' : name, code: value };
  return { ...span, kind: 'literal', name, value, valueSpan: valueSpanIn(text, span) };
}

/** Nothing if the text there is not that tag. */
export function readStartTag(
  text: string,
  start: number,
  name: string,
  given: readonly AstroAttribute[],
): { startTag: Span; attributes: TreeAttribute[] } | undefined {
  if (!text.startsWith(`<${name}`, start)) return undefined;
  const attributes: TreeAttribute[] = [];
  let at = start + 1 + name.length;
  for (const attribute of given) {
    const from = endOfMatch(BEFORE_ATTRIBUTE, text, at) as number;
    const end = endOfAttribute(attribute, text, from);
    if (end === undefined) return undefined;
    attributes.push(attributeOf(attribute, { start: from, end }, text));
    at = end;
  }
  const end = endOfMatch(TAG_END, text, at);
  return end === undefined ? undefined : { startTag: { start, end }, attributes };
}
