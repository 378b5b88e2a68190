import type { Span } from '../../source-file.js';
import type { TreeElement } from './template.js';

/** The span of the value in an attribute such as `alt="Pier"`, without its quotes. */
export function valueSpanIn(text: string, { start, end }: Span): Span | undefined {
  const [lead, quote = ''] = /^[^=]*=\s*(["']?)/.exec(text.slice(start, end)) ?? [];
  return lead === undefined ? undefined : { start: start + lead.length, end: end - quote.length };
}

/** For a compiler that tells only where an element, its name and its attributes are. */
export function tagSpansOf(
  text: string,
  element: Span,
  name: string,
  attributes: readonly Span[],
): Pick<TreeElement, 'start' | 'end' | 'startTag' | 'endTag'> {
  const afterAttributes = Math.max(element.start + 1 + name.length, ...attributes.map(({ end }) => end));
  const startTag = { start: element.start, end: text.indexOf('>', afterAttributes) + 1 };
  const start = text.lastIndexOf('</', element.end - 1);
  const isOwnEndTag = start >= startTag.end && text.slice(start + 2, element.end - 1).trim() === name;
  return {
    start: element.start,
    end: element.end,
    startTag,
    endTag: isOwnEndTag ? { start, end: element.end } : undefined,
  };
}
