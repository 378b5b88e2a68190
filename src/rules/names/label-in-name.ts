import { englishOf, msg } from '../../messages/message.js';
import { isActionOf } from '../../page/actions.js';
import { isText, type PageElement } from '../../page/element.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { isInline } from '../../page/layout/position.js';
import { nameAndSourceOf } from '../../page/name.js';
import { flatten, hasLettersOrDigits, isBlank } from '../../page/strings.js';
import { leadingTextOf, usesIconFont } from '../../page/text.js';
import { controlRoles, nameFromContentRoles } from '../../standards/aria-roles.js';
import { removeAttribute, suggest } from '../fixes.js';
import { suggestName } from '../offers/offer.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { closedUp, differsInSpacingOnly, isRunOf, mayBeVariant, wordsOf } from './label-words.js';
import { isKeyHint, mayBeKeyHint, withoutKeyCombinations } from './shortcut-hints.js';

const labelledRoles = [...controlRoles, 'gridcell'].filter((role) => nameFromContentRoles.has(role));

/** An open item of a tree or a menu holds its sub-items, which have labels of their own. */
const holdsSubItems = (control: PageElement, child: PageElement): boolean =>
  /^(treeitem|menuitem)$/.test(control.role ?? '') && /^(group|menu|treeitem)$/.test(child.role ?? '');

/** The text that a sighted user reads on a control. Ligatures of an icon font are drawn as pictures. */
function visibleLabelOf(
  control: PageElement,
  aroundInlineBlocks = ' ',
  isLeftOut?: (part: PageElement) => boolean,
): string {
  const gapAt = (part: PageElement): string =>
    isInline(part) ? '' : part.display.startsWith('inline') ? aroundInlineBlocks : ' ';
  let label = '';
  const open = [{ holder: control, next: 0 }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { holder } = top;
    const child = holder.children[top.next++];
    if (!child) {
      open.pop();
      label += gapAt(holder);
    } else if (isText(child)) {
      label += !isBlank(child.text) && visibleLinesOf(holder).length > 0 && !usesIconFont(holder) ? child.text : ' ';
    } else if (isActionOf(control, child) || holdsSubItems(control, child) || isLeftOut?.(child)) {
      label += ' ';
    } else if (child.isRendered) {
      label += child.tag === 'br' ? ' ' : gapAt(child);
      open.push({ holder: child, next: 0 });
    }
  }
  return flatten(label);
}

/** Whether the name has all of the label but for some parts, and for combinations of keys. */
function isNamedWithout(control: PageElement, isLeftOut: (part: PageElement) => boolean): boolean {
  const rest = wordsOf(withoutKeyCombinations(visibleLabelOf(control, ' ', isLeftOut)));
  return rest.length > 0 && isRunOf(rest, wordsOf(control.name));
}

const hasLetteredIcon = ({ isHtml, descendants }: PageElement): boolean =>
  isHtml && descendants.some(({ tag }) => tag === 'svg:text');

function doubtAbout(label: string, control: PageElement): string | undefined {
  const { name } = control;
  const words = wordsOf(label);
  // Such as the initials on an avatar.
  const isMonogram = /^[a-z]$/.test(words.join('')) || /^(?!OK|GO|NO|UP|ON)[A-Z]{2}$/.test(label);
  if (isMonogram || hasLetteredIcon(control)) return 'Is that text a symbol, which nobody would say?';
  if (isNamedWithout(control, mayBeKeyHint)) return 'Is the rest of that text a keyboard shortcut?';
  if (differsInSpacingOnly(words, wordsOf(name))) return 'They differ in their spaces. Are both said in the same way?';
  return mayBeVariant(label, name) ? 'Do they differ only by an abbreviation or a spelling?' : undefined;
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
    cantTell: '<a href="/" aria-label="Harbour Street">Harbour St.</a>',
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
    // These letters are symbols: for closing, for information, and for bold, underlined and struck-out text.
    if (labelWords.length === 0 || /^[xibus]$/.test(labelWords.join(''))) return;
    const remaining = labelWords.filter((word, index) => word !== 'x' || (index > 0 && index < labelWords.length - 1));
    if (isRunOf(labelWords, nameWords) || isRunOf(remaining, nameWords)) return;
    // Boxes side by side on a line may hold the parts of one word.
    if (isRunOf(wordsOf(closedUp(visibleLabelOf(control, ''))), wordsOf(closedUp(control.name)))) return;
    if (isNamedWithout(control, isKeyHint)) return;

    const difference = msg`The visible label ${quote(label)} is not part of the name ${quote(control.name)}.`;
    if (control.keyword('aria-haspopup') === 'listbox') {
      return cantTell(msg`${difference} Is that text the chosen value, and not a label?`, { pattern: control.name });
    }
    const doubt = doubtAbout(label, control);
    if (doubt)
      return cantTell(msg`${difference} ${doubt} If not, put the visible words in the name.`, {
        key: englishOf(difference),
        pattern: label,
      });
    return fail(msg`${difference} Start the name with the visible words, or remove ${nameAndSourceOf(control).from}.`);
  },
  fix(control) {
    const label = visibleLabelOf(control);
    if (control.has('aria-labelledby'))
      return suggest(
        msg`Remove aria-labelledby, so that ${quote(label)} is the name.`,
        removeAttribute(control, 'aria-labelledby'),
      );
    // A name that says more than the label is kept, after it.
    if (wordsOf(control.name).length <= wordsOf(label).length)
      return suggest(
        msg`Remove aria-label, so that ${quote(label)} is the name.`,
        removeAttribute(control, 'aria-label'),
      );
    return suggestName(control, { text: `${label}: ${control.name}`, origin: 'its visible label' });
  },
});
