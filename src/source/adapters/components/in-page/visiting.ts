import { answer } from '../../../../browser/in-page/main-world/natives.js';
import { angularMarkOf } from '../../angular/in-page/mark.js';
import { svelteMarkOf } from '../../svelte/in-page/mark.js';
import { vueMarkOf } from '../../vue/in-page/mark.js';
import type { Mark } from './marked-tree.js';

// Runs in the page's own world, as no other sees what a framework keeps in the properties of elements.
// It answers one question, and leaves nothing behind.

function markOf(element: Element): Mark | undefined {
  try {
    return svelteMarkOf(element) ?? vueMarkOf(element) ?? angularMarkOf(element);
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

answer(
  'marks',
  (indexOf) =>
    [...elementsIn(document)].flatMap((element) => {
      const mark = markOf(element);
      return mark ? { node: indexOf(element), mark } : [];
    }),
  { once: true },
);
