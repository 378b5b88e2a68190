import { askMainWorld } from '../../../../browser/in-page/bridge.js';
import type { Rendering } from '../../../../react/renderings.js';
import { elementsAt } from '../../../in-page/elements.js';

export function describeRenderings(numbers: number[]): (Rendering | null)[] {
  const answer = askMainWorld(document, 'renderings', elementsAt(numbers))?.value;
  return Array.isArray(answer) ? answer : [];
}
