import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { referencesOf } from '../../page/references.js';
import { provisionalRoleOf } from '../../page/role.js';
import { tokens } from '../../page/strings.js';
import { controlRoles, unnameableRoles } from '../../standards/aria-roles.js';
import { words } from '../../standards/words.js';
import { setAttribute, suggest } from '../fixes.js';
import { idMeantBy } from '../near-id.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

// Their own rules report a missing name, with the broken reference as its cause.
const rolesWithNameRule = new Set([...controlRoles, ...words('alertdialog dialog heading img meter progressbar')]);

/** The references without which the element does not work, each with what is then lost. */
function neededReferences(element: PageElement): [attribute: string, loss: string][] {
  const role = provisionalRoleOf(element) ?? '';
  const needed: [string, string][] = [['aria-activedescendant', 'the active item is not announced']];
  if (role === 'scrollbar' || (role === 'combobox' && element.isAriaTrue('aria-expanded'))) {
    needed.push(['aria-controls', 'a screen reader can’t find what it controls']);
  }
  if (!/^(false|)$/.test(element.keyword('aria-invalid')))
    needed.push(['aria-errormessage', 'the error is not announced']);
  if (
    role &&
    element.has('aria-labelledby') &&
    !rolesWithNameRule.has(role) &&
    !unnameableRoles.has(role) &&
    !element.hasName
  ) {
    needed.push(['aria-labelledby', 'the element has no name']);
  }
  return needed;
}

export const referenceResolves = defineRule({
  id: 'aria-reference-resolves',
  summary: 'ARIA references that an element depends on lead somewhere',
  why: 'An id that matches nothing breaks the tie without a sign, and the label, list or error is never announced.',
  criteria: ['1.3.1', '4.1.2'],
  examples: {
    passed: '<section aria-labelledby="news"><h2 id="news">News</h2></section>',
    failed: '<section aria-labelledby="news"><h2>News</h2></section>',
  },

  targets: (page) =>
    page.withAttribute('aria-activedescendant', 'aria-controls', 'aria-errormessage', 'aria-labelledby'),
  check: (element) =>
    (element.isExposed ? neededReferences(element) : [])
      .filter(([attribute]) => element.aria(attribute) && referencesOf(element, attribute).length === 0)
      .map(([attribute, loss]) =>
        fail(
          msg`${attribute} points at ${quote(element.aria(attribute))}, but no element has that id, so ${loss}. Correct the id.`,
          {
            key: attribute,
          },
        ),
      ),
  fix(element, { key = '' }) {
    const ids = tokens(element.aria(key)).map((id) => idMeantBy(element, id));
    if (ids.includes(undefined)) return;
    return suggest(msg`Point ${key} at ${quote(ids.join(' '))}.`, setAttribute(element, key, ids.join(' ')));
  },
});
