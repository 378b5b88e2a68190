import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { writtenClassesOf } from '../../page/generated-names.js';
import { hasHandler } from '../../page/handlers.js';
import { escapeIdentifier, hasLettersOrDigits } from '../../page/strings.js';
import { TextAlternative } from '../../page/text-alternative.js';
import { controlRoles } from '../../standards/aria-roles.js';
import type { Fix } from '../fixes.js';
import { addRule, removeAttribute, renameElement, setAttribute, suggest } from '../fixes.js';
import { kindSelectorOf } from '../style-selector.js';
import { plainLookOf } from './button-look.js';

/** HTML §4.10.6: a button holds phrasing content, and nothing interactive. */
const fitsInButton = (part: PageElement): boolean =>
  !part.isFocusable &&
  !hasHandler(part, 'click') &&
  !controlRoles.has(part.role ?? '') &&
  /^(abbr|b|bdi|br|code|em|i|img|kbd|mark|picture|s|small|source|span|strong|sub|sup|time|u|wbr|svg:.*)$/.test(
    part.tag,
  );

const wouldHaveName = (element: PageElement): boolean =>
  element.hasName || hasLettersOrDigits(new TextAlternative(element).ofContent(element));

/** Keeps the rule for one such button from those with another look. */
function classConditionOf(element: PageElement): string {
  const [first] = writtenClassesOf(element.attribute('class'));
  if (!element.has('class')) return ':not([class])';
  return kindSelectorOf(element).slice(element.tag.length) || (first ? `.${escapeIdentifier(first)}` : '');
}

/** Turns a `div` or a `span` that acts as a button into one, with the look that it has. */
export function makeButton(element: PageElement): Fix | undefined {
  const { parent, explicitRole } = element;
  if (!parent || !/^(div|span)$/.test(element.tag) || (explicitRole ?? 'button') !== 'button') return undefined;
  // A button makes a click of Enter and Space, so a handler for those keys would do the work twice.
  if (hasHandler(element, 'key') || element.attributeNames.some((name) => name.startsWith('onkey'))) return undefined;
  if (controlAround(parent) || !element.descendants.every(fitsInButton) || !wouldHaveName(element)) return undefined;

  const look = plainLookOf(element, parent);
  // The mark keeps the rule from other buttons, and :where() lets each of the author's classes win over it.
  const kind = look.width ? 'wide' : (look.display ?? 'inline');
  const selector = `body button:where([data-plain="${kind}"]${classConditionOf(element)})`;
  return suggest(
    msg`Make it a <button> without the browser’s own look. Change any style or script that selects it as a ${element.tag}.`,
    renameElement(element, 'button'),
    setAttribute(element, 'type', 'button'),
    setAttribute(element, 'data-plain', kind),
    ...(explicitRole ? [removeAttribute(element, 'role')] : []),
    ...(element.has('tabindex') ? [removeAttribute(element, 'tabindex')] : []),
    addRule({ element }, selector, look),
  );
}
