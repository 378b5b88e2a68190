import { type Template, templateOf, withoutStop } from './template.js';
import type { Catalogue } from './translator.js';

const wordsIn = (text: string): string[] => text.match(/[A-Za-z]+/g) ?? [];

/** Letters that touch a value may be part of a longer word in the finished text. */
const wholeWordsOf = ({ literals }: Template): string[] =>
  wordsIn(literals.join('\0').replace(/[A-Za-z]*\0[A-Za-z]*/g, ' '));

/** Files each template under its rarest word, so that a sentence is tried against a handful and not against all. */
export class TemplateIndex {
  private readonly plain = new Map<string, string>();
  private readonly byWord = new Map<string, Template[]>();
  private readonly wordless: Template[] = [];

  constructor(catalogue: Catalogue) {
    const templates: Template[] = [];
    for (const [english, translation] of Object.entries(catalogue)) {
      if (/\{\d+\}/.test(english)) templates.push(templateOf(english, translation));
      else this.plain.set(withoutStop(english), withoutStop(translation));
    }
    const counts = new Map<string, number>();
    for (const word of templates.flatMap(wholeWordsOf)) counts.set(word, (counts.get(word) ?? 0) + 1);
    for (const template of templates) {
      const [rarest] = wholeWordsOf(template).sort((a, b) => (counts.get(a) ?? 0) - (counts.get(b) ?? 0));
      if (rarest) this.byWord.set(rarest, [...(this.byWord.get(rarest) ?? []), template]);
      else this.wordless.push(template);
    }
  }

  /** The translation of a clause that has no values. */
  exactly(clause: string): string | undefined {
    return this.plain.get(clause);
  }

  /** The templates that start and end as the clause does, the most specific first. */
  candidatesFor(clause: string): Template[] {
    return [...new Set(wordsIn(clause))]
      .flatMap((word) => this.byWord.get(word) ?? [])
      .concat(this.wordless)
      .filter(({ literals }) => clause.startsWith(literals[0] ?? '') && clause.endsWith(literals.at(-1) ?? ''))
      .sort((a, b) => b.weight - a.weight);
  }
}
