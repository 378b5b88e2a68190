import { globalAttributes } from '../standards/aria-attributes.js';
import { concreteRoles, roleSynonyms, tableRoles } from '../standards/aria-roles.js';
import { elementRoles, inputRoles, svgShapeTags } from '../standards/html.js';
import { words } from '../standards/words.js';
import type { PageElement } from './element.js';
import { closestFact, elementFact } from './facts.js';
import { isFocusable, isLinkElement } from './focus.js';
import { elementWithId } from './references.js';
import { isBlank, parseInteger, tokens } from './strings.js';

const tablePartTags = words('tbody td tfoot th thead tr');
const rolelessTags = words(`abbr audio base br canvas cite col colgroup dl embed frame frameset head iframe kbd label
  legend link map meta noscript object param picture rp rt ruby script slot source style summary template title track
  var video wbr`);

export function concreteRole(token: string): string | undefined {
  const name = token.toLowerCase();
  return concreteRoles.has(name) ? name : roleSynonyms.get(name);
}

function declaredRoles(value: string | null | undefined): string[] {
  return tokens(value).flatMap((token) => concreteRole(token) ?? []);
}

export function explicitRoleOf(element: PageElement): string | null {
  return element.has('role') ? (declaredRoles(element.attribute('role'))[0] ?? null) : null;
}

/** The global ARIA attribute that keeps an element in the accessibility tree, if it has one. */
export function globalAttributeOn(element: PageElement): string | undefined {
  return element.attributeNames.find(
    (name) => globalAttributes.has(name) && name !== 'aria-hidden' && !isBlank(element.attribute(name)),
  );
}

/** WAI-ARIA §9.3, presentational roles conflict resolution. */
export function resistsPresentation(element: PageElement): boolean {
  return isFocusable(element) || globalAttributeOn(element) !== undefined;
}

/** The role before it is known whether a landmark has a name. Naming reads this one, so the two can't loop. */
export const provisionalRoleOf = elementFact((element): string | null => {
  const explicit = explicitRoleOf(element);
  return explicit && !(explicit === 'none' && resistsPresentation(element)) ? explicit : implicitRoleOf(element);
});

/** WAI-ARIA §9.1: some landmarks need a name, or the next role applies. */
function roleAfter(landmark: string, element: PageElement): string | null {
  const fallback = declaredRoles(element.attribute('role')).find((each) => each !== 'region' && each !== landmark);
  const next = fallback ?? implicitRoleOf(element);
  return next === 'region' ? 'generic' : next;
}

/** The role that a list's items or a table's parts follow. Naming reads theirs, so a name is told by its markup. */
function containerRoleOf(container: PageElement): string | null {
  const role = provisionalRoleOf(container);
  if (role !== 'region' && role !== 'form') return role;
  const isNamed =
    ['aria-label', 'aria-labelledby', 'title'].some((name) => !isBlank(container.attribute(name))) ||
    container.childElements.some(({ tag }) => tag === 'caption');
  return isNamed ? role : roleAfter(role, container);
}

/** Half of a page's elements are such. */
function isBareWrapper({ tag, attributeNames: names, privateSemantics }: PageElement): boolean {
  const hasOnlyClass = names.length === 0 || (names.length === 1 && names[0] === 'class');
  return hasOnlyClass && (tag === 'span' || tag === 'div') && !privateSemantics;
}

export function roleOf(element: PageElement): string | null {
  if (isBareWrapper(element)) return 'generic';
  const role = provisionalRoleOf(element);
  if (role === 'region' || (role === 'form' && element.tag !== 'form'))
    return element.hasName ? role : roleAfter(role, element);
  if (role === 'complementary' && element.tag === 'aside' && !element.has('role') && element.parent) {
    return sectionAround(element.parent) && !element.hasName ? 'generic' : role;
  }
  return role;
}

/** HTML-AAM, SVG-AAM, and the default that a custom element takes from ElementInternals. */
export function implicitRoleOf(element: PageElement): string | null {
  const internal = element.privateSemantics && declaredRoles(element.privateSemantics.values.role)[0];
  if (internal && !(internal === 'none' && resistsPresentation(element))) return internal;
  const role = elementRoles.get(element.tag) ?? (element.isHtml ? htmlRole(element) : svgRole(element));
  if (role !== 'generic' || element.attributeNames.length === 0) return role;
  // HTML-AAM §3.4, the minimum role.
  return element.has('popover') || element.has('autofocus') || element.keyword('draggable') === 'true' ? 'group' : role;
}

function htmlRole(element: PageElement): string | null {
  const { tag, parent } = element;
  switch (tag) {
    case 'a':
    case 'area':
      return isLinkElement(element) ? 'link' : 'generic';
    case 'aside':
      return 'complementary';
    case 'header':
      return parent && landmarkScopeAround(parent) ? 'sectionheader' : 'banner';
    case 'footer':
      return parent && landmarkScopeAround(parent) ? 'sectionfooter' : 'contentinfo';
    case 'img':
      return element.attribute('alt') === '' && !resistsPresentation(element) ? 'none' : 'img';
    case 'input':
      return inputRole(element);
    case 'select':
      return element.has('multiple') || (parseInteger(element.attribute('size')) ?? 0) > 1 ? 'listbox' : 'combobox';
    case 'li':
      return listItemRole(element);
    default:
      if (tablePartTags.has(tag)) return tablePartRole(element);
      return rolelessTags.has(tag) ? null : 'generic';
  }
}

function inputRole(input: PageElement): string | null {
  const role = inputRoles.get(input.inputType) ?? null;
  const list = (role === 'textbox' || role === 'searchbox') && input.attribute('list');
  return list && elementWithId(input, list)?.tag === 'datalist' ? 'combobox' : role;
}

const sectioningTags = words('article aside nav section');
const sectioningRoles = words('article complementary navigation region');

const sectionAround = closestFact(
  (element) => sectioningTags.has(element.tag) || sectioningRoles.has(explicitRoleOf(element) ?? ''),
);
const mainAround = closestFact((element) => element.tag === 'main' || explicitRoleOf(element) === 'main');
const landmarkScopeAround = (element: PageElement): PageElement | null => sectionAround(element) ?? mainAround(element);

const nativeListAround = closestFact((element) => elementRoles.get(element.tag) === 'list');

function listItemRole(item: PageElement): string {
  const { parent } = item;
  if (!parent || nativeListAround(parent) !== parent) return 'listitem';
  const listRole = containerRoleOf(parent);
  if (listRole === 'list') return 'listitem';
  // WAI-ARIA, presentation: the items of a presentational list inherit that role.
  return listRole === 'none' && !resistsPresentation(item) ? 'none' : 'generic';
}

export const nativeTableAround = closestFact((element) => element.tag === 'table');

function tablePartRole(part: PageElement): string | null {
  const table = nativeTableAround(part);
  const tableRole = table && containerRoleOf(table);
  if (!tableRole || !tableRoles.has(tableRole)) {
    return tableRole === 'none' && !resistsPresentation(part) ? 'none' : 'generic';
  }
  if (part.tag === 'tr') return 'row';
  if (part.tag === 'th') return headerRole(part);
  if (part.tag === 'td') return tableRole === 'table' ? 'cell' : 'gridcell';
  return 'rowgroup';
}

const hasDataCell = elementFact((row): boolean =>
  row.childElements.some(
    (cell) => cell.tag === 'td' && cell.children.some((child) => !('text' in child) || !isBlank(child.text)),
  ),
);

/** HTML §4.9.12.2, with the allowance that browsers make for an empty corner cell. */
function headerRole(header: PageElement): string {
  const scope = header.keyword('scope');
  if (scope === 'row' || scope === 'rowgroup') return 'rowheader';
  if (scope === 'col' || scope === 'colgroup') return 'columnheader';
  const row = header.parent;
  return row && row.parent?.tag !== 'thead' && hasDataCell(row) ? 'rowheader' : 'columnheader';
}

/** SVG-AAM §5.1.2: shapes and groups are in the tree only if something marks them as meaningful. */
function svgRole(element: PageElement): string | null {
  const { tag } = element;
  if (tag === 'svg:svg') return 'graphics-document';
  if (isLinkElement(element)) return 'link';
  let role = 'group';
  if (svgShapeTags.has(tag)) role = 'graphics-symbol';
  else if (tag === 'svg:image') role = 'img';
  else if (tag === 'svg:use') role = 'graphics-object';
  else if (!/^svg:(a|g|foreignObject|text|textPath|tspan)$/.test(tag)) return null;

  const isDescribed = element.childElements.some(
    (child) => (child.tag === 'svg:title' || child.tag === 'svg:desc') && !isBlank(child.dom.textContent),
  );
  return isDescribed || resistsPresentation(element) ? role : null;
}

/** A custom element may take a role and a name from ElementInternals, which only a driver can read. */
export function mayHideSemantics(element: PageElement): boolean {
  if (element.page.privateSemantics || !element.isHtml || !element.tag.includes('-')) return false;
  const registry = element.page.window?.customElements;
  // An isolated world has no registry.
  return registry === null ? element.dom.matches(':defined') : registry?.get(element.tag) !== undefined;
}
