import { nameFromContentRoles, unnameableRoles } from '../standards/aria-roles.js';
import { words } from '../standards/words.js';
import type { PageElement } from './element.js';
import { elementFact } from './facts.js';
import { fallbackTextOf, nativeDescriptionsOf } from './native-text.js';
import { referencesOf } from './references.js';
import { mayHideSemantics, provisionalRoleOf } from './role.js';
import { flatten, isBlank, isSpeakable } from './strings.js';
import { isHiddenFromNames, TextAlternative } from './text-alternative.js';
import { hasVisibleStyle, isDetailsSummary, rendersChildren } from './visibility.js';

export interface Name {
  text: string;
  from: 'aria-labelledby' | 'aria-label' | 'native' | 'content' | 'fallback' | 'nowhere';
}

const noName: Name = { text: '', from: 'nowhere' };

export function takesNameFromContent(element: PageElement): boolean {
  const role = provisionalRoleOf(element);
  return role === null ? isDetailsSummary(element) : nameFromContentRoles.has(role);
}

/** accname 1.2 §4.3.2, for the element being named. `TextAlternative` has the steps for the nodes that it draws on. */
function computeName(element: PageElement, stopAtFirstWord: boolean): Name {
  if (isHiddenFromNames(element)) return noName;
  if (unnameableRoles.has(provisionalRoleOf(element) ?? '') && !mayHideSemantics(element)) return noName;

  const alternative = new TextAlternative(element, stopAtFirstWord);
  const authored = alternative.authored(element);
  if (authored) return authored;
  const content = takesNameFromContent(element) ? alternative.ofContent(element) : '';
  if (!isBlank(content)) return { text: content, from: 'content' };
  const text = fallbackTextOf(element);
  return text ? { text, from: 'fallback' } : noName;
}

export const nameAndSourceOf = elementFact((element): Name => {
  const { text, from } = computeName(element, false);
  return { text: flatten(text), from };
});

export function nameOf(element: PageElement): string {
  return nameAndSourceOf(element).text;
}

const plainTags = words('a abbr b code em h1 h2 h3 h4 h5 h6 i kbd p small span strong');

const plainAttributes = words('class href rel style target title');
const isPlainAttribute = (name: string): boolean => plainAttributes.has(name) || name.startsWith('data-');

/** Whether the content starts with words in plain wrappers, which no step of the computation would set aside. */
function startsWithPlainWords(element: PageElement): boolean {
  let inner = element;
  while (plainTags.has(inner.tag) && !inner.shadowRoot && inner.isRendered && rendersChildren(inner)) {
    if (!inner.attributeNames.every(isPlainAttribute)) return false;
    const first = inner.childElements[0];
    if (!first) return isSpeakable(inner.dom.textContent ?? '') && hasVisibleStyle(inner);
    inner = first;
  }
  return false;
}

/** Most names are proven by their first word, which spares the costly look-up of pseudo-elements. */
export const hasName = elementFact((element): boolean => {
  if (takesNameFromContent(element) && startsWithPlainWords(element)) return !isHiddenFromNames(element);
  const { text, from } = computeName(element, true);
  // An empty `aria-labelledby` target falls through to the next source, so the quick pass never finds too much.
  if (from !== 'nowhere' && isSpeakable(text)) return true;
  return isSpeakable(nameOf(element));
});

/** accname 1.2 §4.2 */
export const descriptionOf = elementFact((element): string => {
  if (isHiddenFromNames(element)) return '';
  const described = referencesOf(element, 'aria-describedby');
  if (described.length) return flatten(new TextAlternative(element).ofReferences(described));
  const authored = element.aria('aria-description');
  if (authored) return flatten(authored);

  const name = nameOf(element);
  const candidates = nativeDescriptionsOf(element).map((source) =>
    flatten(typeof source === 'string' ? source : new TextAlternative(element).ofLabels([source])),
  );
  return candidates.find((text) => text && text !== name) ?? '';
});
