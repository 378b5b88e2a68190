import { askMainWorld } from '../../../../browser/in-page/bridge.js';
import type { Rendering } from '../../../../react/renderings.js';
import { elementsAt } from '../../../in-page/elements.js';

/** Null if nothing in the page's own world answers. */
export function describeRenderings(numbers: number[]): (Rendering | null)[] | null {
  const answer = askMainWorld(document, 'renderings', elementsAt(numbers))?.value;
  return Array.isArray(answer) ? answer : null;
}
