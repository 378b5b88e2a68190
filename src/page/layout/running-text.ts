import { controlRoles } from '../../standards/aria-roles.js';
import type { PageElement } from '../element.js';
import { closestFact, elementFact } from '../facts.js';
import { isTextNode } from '../flat-tree.js';
import { isBlank } from '../strings.js';
import { hasOwnText } from '../text.js';
import { hasVisibleStyle } from '../visibility.js';
import { walkLines } from './line-walk.js';
import { isInline } from './position.js';

/** The text around controls that share a run of lines, between two blocks or line breaks. */
export interface Run {
  /** The text outside any control, piece by piece, with the element that holds each. */
  prose: { holder: PageElement; text: string }[];
}

const blockAround = closestFact((element) => !isInline(element));

/** The run of each control that lies directly in the lines of a block. */
const runsIn = elementFact((block): Map<PageElement, Run> => {
  const runs = new Map<PageElement, Run>();
  let run: Run = { prose: [] };
  // The children of a flex or grid container are boxes side by side, not words on a line.
  if (/flex|grid/.test(block.display)) return runs;
  walkLines(block, {
    onText({ text }, holder) {
      if (!isBlank(text) && hasVisibleStyle(holder)) run.prose.push({ holder, text });
    },
    onBreak() {
      run = { prose: [] };
    },
    enters(element) {
      const isProse = isInline(element) && !controlRoles.has(element.role ?? '');
      if (!isProse) runs.set(element, run);
      return isProse;
    },
  });
  return runs;
});

/** The run of text that an inline control lies in, seen through an inline block that wraps it. */
export function runAround(control: PageElement): Run | undefined {
  const block = mayHaveWordsBeside(control) ? blockAround(control.parent as PageElement) : null;
  const run = block ? runsIn(block).get(control) : undefined;
  if (!block?.parent || run?.prose.length || !block.display.startsWith('inline')) return run;
  const outer = blockAround(block.parent);
  return (outer && runsIn(outer).get(block)) ?? run;
}

/** Whether an inline element has words right beside it. Most in running text do, which spares reading their run. */
export function touchesWords(element: PageElement): boolean {
  const { parent, dom } = element;
  if (element.display !== 'inline' || !parent || parent.tag === 'slot' || !hasVisibleStyle(parent)) return false;
  return isWords(dom.previousSibling) || isWords(dom.nextSibling);
}

/** False for the only content of a block, such as most links in lists and tables. */
export function mayHaveWordsBeside({ parent }: PageElement): boolean {
  if (!parent) return false;
  return (
    parent.childElements.length > 1 || isInline(parent) || parent.display.startsWith('inline') || hasOwnText(parent)
  );
}

const isWords = (node: Node | null): boolean => node !== null && isTextNode(node) && !isBlank((node as Text).data);

export function hasAtLeastLetters({ prose }: Run, least: number): boolean {
  let letters = 0;
  return prose.some(({ text }) => {
    letters += text.replace(/[\s\d!-@[-`{-\u00bf\u2000-\u2bff]+/g, '').length;
    return letters >= least;
  });
}
