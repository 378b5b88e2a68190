import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { firstTabStopIn } from '../../page/focus.js';
import { groupsByKey } from '../../page/groups.js';
import { referencesOf } from '../../page/references.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { words } from '../../standards/words.js';

// A click on a native label puts focus in its field. Libraries copy that for fields that a <label> can't name.

const fieldRoles = words('checkbox combobox listbox radio searchbox slider spinbutton switch textbox');
const CHANGES_PAGE = /toggle|hidden|classList|\.style\b|expand|collapse|remove|delete|clear|reset/i;

const isField = (element: PageElement): boolean =>
  fieldRoles.has(element.role ?? '') || element.tag === 'input' || element.keyword('aria-haspopup') === 'listbox';

function isReachableField(named: PageElement): boolean {
  if (named.isTabStop && isField(named)) return true;
  const stop = /^(group|radiogroup|listbox|combobox)$/.test(named.role ?? '') && firstTabStopIn(named);
  return Boolean(stop && (named.role !== 'group' || isField(stop)));
}

const namingsOf = pageFact((page) => {
  const namings = page
    .withAttribute('aria-labelledby')
    .flatMap((named) => referencesOf(named, 'aria-labelledby').map((caption) => ({ named, caption })));
  return groupsByKey(namings, ({ caption }) => caption);
});

function namedBy(caption: PageElement): PageElement[] {
  if (caption.tag === 'legend' && caption.parent?.tag === 'fieldset') return [caption.parent];
  const namings = namingsOf(caption.page).get(caption) ?? [];
  return namings.map(({ named }) => named);
}

const captionAround = closestFact((element) => namedBy(element).some(isReachableField));

/** Whether a click on an element only leads to the field, or the group of fields, that it names. */
export function leadsToField(element: PageElement): 'yes' | 'no' | 'maybe' {
  const caption = captionAround(element);
  if (!caption || controlRoles.has(element.role ?? '') || element.has('aria-expanded')) return 'no';
  const code = element.page.evidence.of('clickCode').get(element)?.join() ?? '';
  if (/focus/i.test(code)) return 'yes';
  // An icon in a label has a job of its own.
  if (caption !== element) return 'no';
  if (namedBy(caption).some((named) => named.isTabStop && isField(named))) return 'yes';
  // The heading of a group may also fold it away.
  if (CHANGES_PAGE.test(code)) return 'no';
  return element.style.cursor === 'pointer' ? 'maybe' : 'yes';
}
