import { type Message, msg, sentences } from '../messages/message.js';
import type { PageElement } from '../page/element.js';
import { takesNameFromContent } from '../page/name.js';
import { referencesOf } from '../page/references.js';
import { mayHideSemantics } from '../page/role.js';
import { isBlank, isSpeakable } from '../page/strings.js';
import { hasOwnText } from '../page/text.js';
import { textlessTags } from '../page/text-alternative.js';
import { quote } from './phrases.js';
import { cantTell, fail, type Verdict } from './rule.js';

function failedAttempt(element: PageElement): Message {
  const ids = element.aria('aria-labelledby');
  if (ids) {
    const exists = referencesOf(element, 'aria-labelledby').length > 0;
    return msg`Its aria-labelledby points at ${quote(ids)}, which ${exists ? 'has no text' : 'does not exist'}.`;
  }
  const hasHiddenText = [element, ...element.descendants].some(
    (part) => !textlessTags.has(part.tag) && hasOwnText(part),
  );
  if (hasHiddenText && takesNameFromContent(element) && isSpeakable(element.dom.textContent ?? '')) {
    return 'Its text is hidden, and so is not read out.';
  }
  return isBlank(element.name) ? '' : 'It shows only an icon-font character, which a screen reader can’t say.';
}

/** The check shared by the rules that require a name. */
export function requireName(element: PageElement, problem: Message, remedy: Message): Verdict | undefined {
  if (element.hasName || !element.isExposed) return undefined;
  const component = [element, ...element.descendants].find((each) => mayHideSemantics(each) && !each.shadowRoot);
  if (component && (component === element || component.children.length === 0)) {
    return cantTell(
      msg`Does <${component.tag}> supply a name through ElementInternals or a closed shadow root? If not: ${remedy}`,
      { pattern: component.tag },
    );
  }
  return fail(sentences(problem, failedAttempt(element), remedy));
}
