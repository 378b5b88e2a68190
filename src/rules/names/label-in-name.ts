import { isText, type PageElement } from '../../page/element.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { isInline } from '../../page/layout/position.js';
import { nameAndSourceOf } from '../../page/name.js';
import { flatten, hasLettersOrDigits, isBlank } from '../../page/strings.js';
import { leadingTextOf, usesIconFont } from '../../page/text.js';
import { controlRoles, nameFromContentRoles } from '../../standards/aria-roles.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';

const labelledRoles = [...controlRoles, 'gridcell'].filter((role) => nameFromContentRoles.has(role));

/** The text that a sighted user reads on a control. Ligatures of an icon font are drawn as pictures. */
function visibleLabelOf(control: PageElement): string {
  let label = '';
  const open = [{ holder: control, next: 0 }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { holder } = top;
    const child = holder.children[top.next++];
    if (!child) {
      open.pop();
      if (!isInline(holder)) label += ' ';
    } else if (isText(child)) {
      label += !isBlank(child.text) && visibleLinesOf(holder).length > 0 && !usesIconFont(holder) ? child.text : ' ';
    } else if (child.isRendered) {
      if (child.tag === 'br' || !isInline(child)) label += ' ';
      open.push({ holder: child, next: 0 });
    }
  }
  return flatten(label);
}

/** The ACT "label in name algorithm": case, punctuation, symbols and asides in round brackets are ignored. */
function wordsOf(text: string): string[] {
  const plain = text
    .replace(/\([^)]*\)/g, ' ')
    .toUpperCase()
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
  // In scripts that are written without spaces, each character stands for a word.
  const spaced = plain.replace(
    /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/gu,
    ' $& ',
  );
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Whether the label differs from a run of the name's words only by spaces, hyphens or the full stops of initials. */
function differsInSpacingOnly(label: string[], name: string[]): boolean {
  const joined = label.join('');
  return name.some((_, start) => {
    let run = '';
    for (let end = start; end < name.length && run.length < joined.length; end++) run += name[end];
    return run === joined;
  });
}

function mayAbbreviate(label: string, labelWords: string[], nameWords: string[]): boolean {
  const missing = labelWords.filter((word) => !nameWords.includes(word));
  const initials = nameWords.map((word) => word[0]).join('');
  const isMarked = (word: string): boolean =>
    label.toLowerCase().includes(`${word}.`) || label.includes(word.toUpperCase());
  const isShortFor = (word: string): boolean =>
    nameWords.some((full) => full.startsWith(word)) || (word.length > 1 && initials.includes(word));
  return (
    missing.length > 0 &&
    missing.every((word) => !/\d/.test(word) && isShortFor(word) && (isMarked(word) || word.length <= 3))
  );
}

export const labelInName = defineRule({
  id: 'label-in-name',
  summary: 'The name of a control contains its visible label',
  why: 'People who use voice control say what they see. If the name is something else, nothing happens.',
  criteria: ['2.5.3'],
  techniques: ['G208', 'F96'],
  act: ['2ee8b8'],
  needs: ['layout'],
  examples: {
    passed: '<button aria-label="Send the order">Send</button>',
    failed: '<button aria-label="Submit the order">Send</button>',
  },

  targets: (page) =>
    page
      .withRole(...labelledRoles)
      .filter((control) => (control.has('aria-label') || control.has('aria-labelledby')) && control.isExposed),
  check(control) {
    // A cell that takes no focus is no control, and what it shows is content.
    if (control.role === 'gridcell' && !control.isFocusable) return;
    if (!hasLettersOrDigits(leadingTextOf(control, 100)) || !nameAndSourceOf(control).from.startsWith('aria')) return;
    const label = visibleLabelOf(control);
    const labelWords = wordsOf(label);
    const nameWords = wordsOf(control.name);
    // A lone letter is a symbol, as "x" is for closing and "B" for bold.
    if (labelWords.length === 0 || /^[a-z]$/.test(labelWords.join(''))) return;
    const remaining = labelWords.filter((word, index) => word !== 'x' || (index > 0 && index < labelWords.length - 1));
    if (differsInSpacingOnly(labelWords, nameWords) || differsInSpacingOnly(remaining, nameWords)) return;

    const difference = `The visible label ${quote(label)} is not part of the name ${quote(control.name)}.`;
    if (control.keyword('aria-haspopup') === 'listbox') {
      return cantTell(`${difference} Is that text the chosen value, and not a label?`, { pattern: control.name });
    }
    if (mayAbbreviate(label, labelWords, nameWords)) {
      return cantTell(`${difference} Is it an abbreviation that people would say in full?`, { pattern: label });
    }
    return fail(`${difference} Start the name with the visible words, or remove ${nameAndSourceOf(control).from}.`);
  },
});
