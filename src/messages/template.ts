/**
 * A translation marks what each value is, so that finished English text can be taken apart safely:
 *
 * - `{0}` is one word, number, quotation, tag or CSS function. It is copied.
 * - `{0:any}` is foreign text of any shape, such as a path or a selector. It is copied.
 * - `{0:phrase}` is a phrase or a list of ours, and is translated in turn. It may also be what `{0}` takes.
 * - `{0:list}` is phrases joined by ", or". They are parted first, so that none takes the next for its own value.
 * - `{0:cause}` is translated if it is ours, and copied if it is not, as another program's error is.
 * - `{0:language}` is the English name of a language.
 */
export type ValueKind = 'word' | 'any' | 'phrase' | 'list' | 'cause' | 'language';

export interface Template {
  /** The English around the values: one part more than there are values. */
  literals: string[];
  values: { index: number; kind: ValueKind }[];
  translation: string;
  /** The length of the literals. The longer they are, the more specific the template is. */
  weight: number;
}

export const PLACEHOLDER = /\{(\d+)(?::(any|phrase|list|cause|language))?\}/g;

/** A full stop is left off, as one clause may end a sentence here and start one there. */
export const withoutStop = (text: string): string => (/[.。]$/.test(text) ? text.slice(0, -1) : text);

export function templateOf(english: string, translation: string): Template {
  const marks = new Map([...translation.matchAll(PLACEHOLDER)].map(([, index, kind]) => [index, kind as ValueKind]));
  const literals = withoutStop(english).split(/\{\d+\}/);
  return {
    literals,
    values: [...english.matchAll(PLACEHOLDER)].map(([, index]) => ({
      index: Number(index),
      kind: marks.get(index) ?? 'word',
    })),
    translation: withoutStop(translation),
    weight: literals.join('').length,
  };
}

const isWide = (character = ''): boolean => /[\u3000-\u9fff\uff00-\uffef]/.test(character);
const SPACED_PLACEHOLDER = new RegExp(`( ?)${PLACEHOLDER.source}( ?)`, 'g');

/** Japanese sets Latin text off with spaces. They go where a value turns out to be Japanese itself. */
export function filledTightly(translation: string, values: readonly string[]): string {
  return translation.replace(
    SPACED_PLACEHOLDER,
    (whole: string, before: string, index: string, _kind: string, after: string, at: number): string => {
      const value = values[Number(index)];
      if (value === undefined) return whole;
      const joinsLeft = isWide(translation[at - 1]) && isWide(value[0]);
      const joinsRight = isWide(value.at(-1)) && isWide(translation[at + whole.length]);
      return `${joinsLeft ? '' : before}${value}${joinsRight ? '' : after}`;
    },
  );
}
