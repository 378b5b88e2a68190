import type { Finding } from '../audit/finding.js';
import type { PlacedFinding } from '../audit/run-rules.js';
import type { PageElement } from '../page/element.js';
import { clipsAround } from '../page/layout/clipping.js';
import type { Rule } from '../rules/rule.js';

/** A finding with its element in the live page. For a finding inside a frame, that is the frame. */
export interface Sighting {
  finding: Finding;
  rule: Rule;
  element: Element;
  /** The element as the audit saw it. */
  model: PageElement;
  /** The boxes that may cut the element off, and the axes on which they do. */
  clips: { element: Element; x: boolean; y: boolean }[];
}

export function sightingOf({ element: model, finding }: PlacedFinding, rules: readonly Rule[]): Sighting {
  const clips: Sighting['clips'] = [];
  for (let clip = model.page.hasLayout ? clipsAround(model) : null; clip; clip = clip.outer) {
    clips.push({ element: clip.element.node, x: clip.x !== 'visible', y: clip.y !== 'visible' });
  }
  return { finding, rule: rules.find(({ id }) => id === finding.rule) as Rule, element: model.node, model, clips };
}

/** Which elements have broken which rules. */
export class SightingSet {
  private readonly rulesByElement = new WeakMap<Element, Set<string>>();

  constructor(sightings: readonly Sighting[] = []) {
    for (const sighting of sightings) this.add(sighting);
  }

  add({ element, finding }: Sighting): void {
    this.rulesByElement.set(element, (this.rulesByElement.get(element) ?? new Set<string>()).add(finding.rule));
  }

  has({ element, finding }: Sighting): boolean {
    return this.rulesByElement.get(element)?.has(finding.rule) ?? false;
  }
}
