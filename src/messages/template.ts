/**
 * A value that is a message is translated in turn. For one that is a plain string, the translation marks what it is:
 *
 * - `{0}` is a name, a number or a quotation. It is copied.
 * - `{0:any}` is foreign text, such as a path. It is copied, and a list keeps its English commas.
 * - `{0:phrase}` is words of ours, which have an entry of their own.
 * - `{0:cause}` is translated if it is ours, and copied if it is not, as another program's error is.
 * - `{0:language}` is the English name of a language.
 */
export type ValueKind = 'any' | 'phrase' | 'cause' | 'language';
export const PLACEHOLDER = /\{(\d+)(?::(any|phrase|cause|language))?\}/g;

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
