import type { Message } from '../../messages/message.js';
import type { TextEdit } from '../../source/source-file.js';
import type { TracedCase } from '../../source/traced.js';
import type { ColourChange } from './colour-changes.js';

export interface PageCase {
  /** The index of its page in the run. */
  page: number;
  traced: TracedCase;
  /** Which of its fixes is being tried. */
  choice: number;
}

/** One change to the files, for all the cases that it is meant to mend. */
export interface Plan {
  description: Message;
  isSafe: boolean;
  edits: TextEdit[];
  /** Those that start the sheet of overrides, and link it to pages. Other plans may have the same. */
  links: TextEdit[];
  cases: PageCase[];
  colourChange?: ColourChange;
  /** The colour that it writes, as CSS, and by the `name` that it has in a palette. */
  newColour?: { text: string; name?: string; isBackground: boolean };
}

export const caseKeyOf = ({ page, traced }: Pick<PageCase, 'page' | 'traced'>): string => `${page} ${traced.identity}`;
export const attemptKeyOf = (each: PageCase): string => `${caseKeyOf(each)} ${each.choice}`;
export const editKeyOf = ({ file, start, end, text }: TextEdit): string => `${file.facts.id} ${start} ${end} ${text}`;

export const editsOf = (plans: readonly Plan[]): TextEdit[] => [
  ...new Map(plans.flatMap(({ edits, links }) => [...edits, ...links]).map((edit) => [editKeyOf(edit), edit])).values(),
];

const collide = (one: TextEdit, other: TextEdit): boolean =>
  (one.start < other.end && other.start < one.end) || (one.claim !== undefined && one.claim === other.claim);

/** Leaves out each plan that touches what an earlier one changes. It can be made again once that one is in place. */
export function compatible(plans: readonly Plan[]): Plan[] {
  const taken = new Map<string, Map<string, TextEdit>>();
  return plans.filter(({ edits, links }) => {
    const fresh = [...edits, ...links].filter((edit) => !taken.get(edit.file.facts.id)?.has(editKeyOf(edit)));
    if (
      fresh.some((edit) => [...(taken.get(edit.file.facts.id)?.values() ?? [])].some((other) => collide(edit, other)))
    )
      return false;
    for (const edit of fresh)
      taken.set(edit.file.facts.id, (taken.get(edit.file.facts.id) ?? new Map()).set(editKeyOf(edit), edit));
    return true;
  });
}
