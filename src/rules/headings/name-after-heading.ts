import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { elementWithId } from '../../page/references.js';
import type { Fix } from '../fixes.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';

/** A reference follows the heading when that is edited or translated, but it takes an id. */
export function nameAfterHeading(element: PageElement, heading: PageElement): Fix {
  const id = heading.attribute('id');
  return suggest(
    msg`Name it after the heading ${quote(heading.name)}.`,
    id && elementWithId(element, id) === heading
      ? setAttribute(element, 'aria-labelledby', id)
      : setAttribute(element, 'aria-label', heading.name),
  );
}
