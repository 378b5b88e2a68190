import type { PageElement } from '../page/element.js';
import { closestFact, elementFact } from '../page/facts.js';
import { implicitRoleOf, nativeTableAround, resistsPresentation } from '../page/role.js';
import { isBlank, tokens } from '../page/strings.js';
import { concreteRoles } from '../standards/aria-roles.js';
import { words } from '../standards/words.js';

// Playwright's format has the roles of WAI-ARIA 1.2, and reads them from the markup alone.

const LATER_ROLES = /^(doc-|graphics-|(comment|sectionfooter|sectionheader|suggestion)$)/;
const rolelessTags = words('address figcaption hgroup s');
const groupTags = words('details fieldset optgroup');
const fixedRoles = new Map(
  Object.entries({
    aside: 'complementary',
    html: 'document',
    li: 'listitem',
    'svg:svg': 'img',
    tbody: 'rowgroup',
    tfoot: 'rowgroup',
    thead: 'rowgroup',
    tr: 'row',
  }),
);
/** The parents from which a part of a list or a table inherits `role="none"`. */
const wholesByPart = new Map(
  Object.entries({
    dd: /^(dl|div)$/,
    div: /^dl$/,
    dt: /^(dl|div)$/,
    li: /^[ou]l$/,
    tbody: /^table$/,
    td: /^tr$/,
    tfoot: /^table$/,
    th: /^tr$/,
    thead: /^table$/,
    tr: /^t(able|body|foot|head)$/,
  }),
);

function declaredRoleOf(element: PageElement): string | undefined {
  const role = tokens(element.keyword('role')).find(
    (token) => token === 'presentation' || (concreteRoles.has(token) && !LATER_ROLES.test(token)),
  );
  return role === 'presentation' ? 'none' : role;
}

const isPresentational = (element: PageElement): boolean =>
  declaredRoleOf(element) === 'none' && !resistsPresentation(element);

function inheritsPresentation(element: PageElement): boolean {
  for (let part = element; part.parent && wholesByPart.get(part.tag)?.test(part.parent.tag); part = part.parent) {
    if (isPresentational(part.parent)) return true;
  }
  return false;
}

const sectionAround = closestFact((element) =>
  element.has('role')
    ? /^(article|complementary|main|navigation|region)$/.test(element.attribute('role') ?? '')
    : /^(article|aside|main|nav|section)$/.test(element.tag),
);

const isFilledDataCell = (cell: Element | null): boolean =>
  cell?.localName === 'td' && (cell.childElementCount > 0 || !isBlank(cell.textContent));

/** With no `scope`, only the cells on either side count. */
function headerRoleOf(header: PageElement): string | undefined {
  const scope = /^(col|row)(group)?$/.exec(header.attribute('scope') ?? '')?.[1];
  if (scope) return scope === 'row' ? 'rowheader' : 'columnheader';
  const neighbours = [header.dom.previousElementSibling, header.dom.nextElementSibling];
  if (neighbours.some(isFilledDataCell)) return 'rowheader';
  const table = nativeTableAround(header)?.dom as HTMLTableElement | undefined;
  const isOnlyCell = !neighbours.some(Boolean) && table?.rows.length === 1;
  return isOnlyCell ? undefined : 'columnheader';
}

function nativeRoleOf(element: PageElement): string | undefined {
  const { tag } = element;
  switch (tag) {
    case 'header':
    case 'footer':
      if (sectionAround(element)) return undefined;
      return tag === 'header' ? 'banner' : 'contentinfo';
    case 'form':
    case 'section':
      if (!element.has('aria-label') && !element.has('aria-labelledby')) return undefined;
      return tag === 'form' ? 'form' : 'region';
    case 'img':
      return element.attribute('title') ? 'img' : (implicitRoleOf(element) ?? undefined);
    case 'input':
      return implicitRoleOf(element) ?? (element.inputType === 'file' ? 'button' : 'textbox');
    case 'td': {
      const table = nativeTableAround(element);
      return table && /grid$/.test(declaredRoleOf(table) ?? '') ? 'gridcell' : 'cell';
    }
    case 'th':
      return headerRoleOf(element);
    default: {
      const role = fixedRoles.get(tag) ?? implicitRoleOf(element);
      if (!role || role === 'generic' || LATER_ROLES.test(role)) return undefined;
      if (rolelessTags.has(tag) || tag === 'svg:image') return undefined;
      return role === 'group' && !groupTags.has(tag) ? undefined : role;
    }
  }
}

/** The role by which Playwright knows an element. It is `none` for one that is presentational. */
export const formatRoleOf = elementFact((element): string | null => {
  const declared = declaredRoleOf(element);
  if (declared && (declared !== 'none' || isPresentational(element))) return declared;
  return inheritsPresentation(element) ? 'none' : (nativeRoleOf(element) ?? null);
});
