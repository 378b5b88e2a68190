import { answer } from '../../../../browser/in-page/main-world/natives.js';
import { angularMarkOf } from '../../angular/in-page/mark.js';
import { svelteMarkOf } from '../../svelte/in-page/mark.js';
import { VNodeReader } from '../../vue/in-page/vnodes.js';
import type { Mark, MarksAnswer } from './marked-tree.js';

// Runs in the page's own world, as no other sees what a framework keeps in the properties of elements.
// It answers one question, and leaves nothing behind.

function markOf(element: Element, vue: VNodeReader): Mark | undefined {
  try {
    return svelteMarkOf(element) ?? vue.markOf(element) ?? angularMarkOf(element);
  } catch {
    // These are no public interfaces, and the matcher can do without them.
    return undefined;
  }
}

function* elementsIn(root: ParentNode): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot);
  }
}

function respond(indexOf: (node: Node) => number): MarksAnswer {
  const vue = new VNodeReader();
  const marked = [...elementsIn(document)].flatMap((element) => {
    const mark = markOf(element, vue);
    return mark ? { node: indexOf(element), mark } : [];
  });
  return { marked, vnodes: vue.records };
}

answer('marks', respond, { once: true });
