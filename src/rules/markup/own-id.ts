import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { elementsById } from '../../page/references.js';
import { tokens } from '../../page/strings.js';
import type { Fix } from '../fixes.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';

/** Gives an element an id of its own. The references that are nearer to it than to a namesake follow. */
export function giveOwnId(element: PageElement, referringAttributes: readonly string[]): Fix {
  const id = element.attribute('id') ?? '';
  const byId = elementsById(element);
  const namesakes = (byId.get(id) ?? []).map((node) => element.page.elementOf(node));
  let own = `${id}-${namesakes.indexOf(element) + 1}`;
  while (byId.has(own)) own += 'b';

  let box = element;
  const isAloneIn = (around: PageElement): boolean =>
    namesakes.every((each) => each === element || !around.contains(each));
  while (box.parent && isAloneIn(box.parent)) box = box.parent;
  const before = element.dom.previousElementSibling;
  const label = before?.localName === 'label' && box === element ? [element.page.elementOf(before)] : [];
  const references = [...label, box, ...box.descendants].flatMap((referrer) =>
    referringAttributes.flatMap((name) => {
      const ids = tokens(referrer.attribute(name));
      return ids.includes(id)
        ? setAttribute(referrer, name, ids.map((each) => (each === id ? own : each)).join(' '))
        : [];
    }),
  );
  return suggest(
    msg`Change the id to ${quote(own)}. Check any style or script that uses the old one.`,
    setAttribute(element, 'id', own),
    ...references,
  );
}
