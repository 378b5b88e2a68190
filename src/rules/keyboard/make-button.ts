import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { hasHandler } from '../../page/handlers.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { TextAlternative } from '../../page/text-alternative.js';
import { controlRoles } from '../../standards/aria-roles.js';
import type { Fix } from '../fixes.js';
import {
  addClasses,
  addSharedRule,
  keepLook,
  removeAttribute,
  renameElement,
  setAttribute,
  suggest,
} from '../fixes.js';
import { ownLookOf, sharedLooksOf } from './button-look.js';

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

/** Turns a `div` or a `span` that acts as a button into one, with the look that it has: by its own styles, or else by new classes. */
export function makeButton(element: PageElement): Fix[] | undefined {
  const { parent, explicitRole } = element;
  if (!parent || !/^(div|span)$/.test(element.tag) || (explicitRole ?? 'button') !== 'button') return undefined;
  // A button makes a click of Enter and Space, so a handler for those keys would do the work twice.
  if (hasHandler(element, 'key') || element.attributeNames.some((name) => name.startsWith('onkey'))) return undefined;
  if (controlAround(parent) || !element.descendants.every(fitsInButton) || !wouldHaveName(element)) return undefined;

  const description = msg`Make it a <button> without the browser’s own look. Change any style or script that selects it as a ${element.tag}.`;
  const markup = [
    renameElement(element, 'button'),
    setAttribute(element, 'type', 'button'),
    ...(explicitRole ? [removeAttribute(element, 'role')] : []),
    ...(element.has('tabindex') ? [removeAttribute(element, 'tabindex')] : []),
  ];
  const own = ownLookOf(element, parent);
  const shared = [...sharedLooksOf(element, parent)];
  return [
    suggest(description, ...markup, ...(Object.keys(own).length > 0 ? [keepLook(element, own)] : [])),
    suggest(
      description,
      ...markup,
      addClasses(
        element,
        shared.map(([name]) => name),
      ),
      // The selector beats a rule for all buttons, and :where() lets each of the author's classes win over it.
      ...shared.map(([name, look]) => addSharedRule(element, `body button:where(.${name})`, look)),
    ),
  ];
}
