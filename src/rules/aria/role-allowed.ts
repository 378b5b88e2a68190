import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { isLinkElement } from '../../page/focus.js';
import { controlOf } from '../../page/references.js';
import { implicitRoleOf, nativeTableAround } from '../../page/role.js';
import { tokens } from '../../page/strings.js';
import { isDetailsSummary } from '../../page/visibility.js';
import { allowedRoles } from '../../standards/allowed-roles.js';
import { deprecatedRoles } from '../../standards/aria-roles.js';
import { oneOf, quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { isNativeList } from '../structure/list-markup.js';

/** ARIA in HTML §4: out of their usual context, these elements take any role. */
function takesAnyRole(element: PageElement): boolean {
  const { tag, parent } = element;
  if (tag === 'a') return !isLinkElement(element);
  if (tag === 'div') return parent?.tag !== 'dl';
  if (tag === 'figure') return !element.childElements.some((child) => child.tag === 'figcaption');
  if (tag === 'label') return !controlOf(element);
  if (tag === 'li') return !parent || !isNativeList(parent) || parent.role !== 'list';
  if (tag === 'summary') return !isDetailsSummary(element);
  return /^t[dhr]$/.test(tag) && /^(none|generic)$/.test(implicitRoleOf(element) ?? '');
}

/** The roles besides its own, or undefined if it takes any. */
function otherRolesOf(element: PageElement): string[] | undefined {
  const { tag, inputType } = element;
  const listed = allowedRoles.get(`${tag}:${inputType}`) ?? allowedRoles.get(tag);
  if (listed === undefined || takesAnyRole(element)) return undefined;
  const own = implicitRoleOf(element);
  if (own === 'listbox' || (tag === 'input' && own === 'combobox') || (tag === 'area' && own === 'link')) return [];
  const roles = tokens(listed);
  if (tag === 'img' && !element.keyword('alt')) roles.push('none');
  if (tag === 'th') roles.push(nativeTableAround(element)?.role === 'table' ? 'cell' : 'gridcell');
  if (inputType === 'checkbox' && element.has('aria-pressed')) roles.push('button');
  return roles;
}

const contexts: Record<string, (tag: string) => Message> = {
  a: (tag) => msg`${tag} with an href`,
  div: (tag) => msg`${tag} in a <dl>`,
  figure: (tag) => msg`${tag} with a caption`,
  li: (tag) => msg`${tag} in a list`,
};

export const roleAllowed = defineRule({
  id: 'aria-role-allowed',
  summary: 'Roles suit the element that they are on',
  why: 'A role replaces what the element is announced as, but not how it behaves. People lose the one and are misled about the other.',
  examples: {
    passed: '<h2><button aria-expanded="false">Fares</button></h2>',
    failed: '<h2 role="button" tabindex="0" aria-expanded="false">Fares</h2>',
  },

  targets: (page) => page.withAttribute('role').filter((element) => element.explicitRole && element.isExposed),
  check(element) {
    const { tag, inputType } = element;
    const role = element.explicitRole ?? '';
    const others = otherRolesOf(element);
    if (!others || others.includes(role) || (deprecatedRoles.get(role) ?? role) === implicitRoleOf(element)) return;
    const written = `<${element.dom.localName}${inputType && ` type="${inputType}"`}>`;
    const subject = contexts[tag]?.(written) ?? written;
    const common = others.filter((each) => !each.startsWith('doc-')).map((each) => `"${each}"`);
    const remedy =
      common.length > 0 && common.length < 5
        ? msg`Remove it, use ${oneOf(common)}, or put it on an element that takes any role, such as a <span>.`
        : 'Remove it, or put it on an element that takes any role, such as a <span>.';
    return fail(msg`HTML does not allow role=${quote(element.keyword('role'))} on ${subject}. ${remedy}`);
  },
});
