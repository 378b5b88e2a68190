import { words } from '../../standards/words.js';
import type { PageElement } from '../element.js';
import { pageFact } from '../facts.js';
import { nativeTextOf } from '../native-text.js';
import { flatten } from '../strings.js';
import { hasOwnText, ownTextsOf } from '../text.js';

const textlessInputs = words('checkbox color file hidden image radio range');

/** The text that an element paints itself, in its own colour. */
export function paintedTextOf(element: PageElement): string {
  const { tag, dom } = element;
  if (tag === 'select') return (dom as HTMLSelectElement).selectedOptions[0]?.label ?? '';
  if (tag === 'textarea') return (dom as HTMLTextAreaElement).value;
  if (tag !== 'input')
    return flatten(
      ownTextsOf(element)
        .map(({ text }) => text)
        .join(' '),
    );
  if (textlessInputs.has(element.inputType)) return '';
  return (dom as HTMLInputElement).value || nativeTextOf(element);
}

function mayHoldText(element: PageElement): boolean {
  const { tag } = element;
  if (!element.isRendered || tag === 'option' || (!element.isHtml && tag.startsWith('xml:'))) return false;
  // Nearly every innermost span has text that passes, and passing it is quicker than reading it.
  if (tag === 'span' && element.childElements.length === 0) return true;
  return tag === 'input' || tag === 'select' || tag === 'textarea' || hasOwnText(element);
}

export const textHoldersOf = pageFact((page): PageElement[] => page.elements.filter(mayHoldText));

export const textHoldersIn = (element: PageElement): PageElement[] =>
  [element, ...element.descendants].filter((part) => mayHoldText(part) && paintedTextOf(part) !== '');
