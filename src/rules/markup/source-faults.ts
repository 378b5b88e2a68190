import { messageIn } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import { selectAll } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { elementsById } from '../../page/references.js';
import type { SourceElement, SourceFault } from '../../page/topics/source.js';
import { ask, fail, type Rule } from '../rule.js';

const nodesByName = pageFact((page) => {
  const byName = new Map<string, Element[]>();
  for (const node of selectAll(page.html?.tree ?? page.root, '*')) {
    const name = page.elementOf(node).dom.localName.toLowerCase();
    if (byName.get(name)?.push(node) === undefined) byName.set(name, [node]);
  }
  return byName;
});

/** Scripts and the parser's repairs add and move elements, so a start tag's element is not always certain. */
function elementFor(html: PageElement, { name, index, count, attributes }: SourceElement): PageElement | undefined {
  const namesakes = nodesByName(html.page).get(name) ?? [];
  const withId = elementsById(html).get(attributes.id ?? '') ?? [];
  const node = withId.length === 1 ? withId[0] : namesakes.length === count ? namesakes[index] : undefined;
  const element = node && html.page.elementOf(node);
  if (!element || element.order < 0 || element.dom.localName.toLowerCase() !== name) return undefined;
  const isSame = element.attributeNames.every((each) => element.attribute(each) === attributes[each.toLowerCase()]);
  return isSame || withId.length === 1 || count === 1 ? element : undefined;
}

const placed = pageFact(() => new Map<SourceFault['kind'], Map<PageElement, SourceFault[]>>());

/** The targets and the check of a rule that reports one kind of fault in the source. */
export function reporting(kind: SourceFault['kind']): Pick<Rule, 'targets' | 'check'> {
  return {
    targets(page) {
      const [html] = page.withTag('html');
      const byElement = new Map<PageElement, SourceFault[]>();
      placed(page).set(kind, byElement);
      if (!html) return [];
      byElement.set(html, []);
      for (const fault of ask(html, 'source', null) ?? []) {
        if (fault.kind !== kind) continue;
        const element = (fault.element && elementFor(html, fault.element)) ?? html;
        if (byElement.get(element)?.push(fault) === undefined) byElement.set(element, [fault]);
      }
      return [...byElement.keys()].sort((first, second) => first.order - second.order);
    },
    check: (element) =>
      placed(element.page)
        .get(kind)
        ?.get(element)
        ?.map((fault) =>
          fail(msg`At line ${fault.line}, column ${fault.column}, ${messageIn(fault, 'message')}`, { key: fault.key }),
        ),
  };
}
