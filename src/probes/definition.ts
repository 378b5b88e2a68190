import type { Observations, Probe } from '../page/evidence.js';
import type { ProbedDocument } from './probed-document.js';

/** All that the rest of Curbcut knows about a probe. docs/adding-a-probe.md walks through one. */
export interface ProbeDefinition<Name extends Probe = Probe> {
  name: Name;
  /** What it files in the evidence, for rules to judge. */
  observes: readonly (keyof Observations)[];
  /** The probes whose observations it builds on. They run whenever a selected rule has a use for this one. */
  needs?: readonly Probe[];
  /** Its share of the time for a page. At the default timeout, each tenth is three seconds. */
  budget: number;

  /** It leaves focus, scrolling and styles alone. */
  isPassive?: boolean;
  /** It moves focus or resizes the window, and either closes a pop-up. */
  closesPopUps?: boolean;
  /** The page's scripts may not put its layout back afterwards, as with a sidebar that a narrow window has closed. */
  changesLayout?: boolean;
  /** It requests other pages, so it runs only under `all`, or for a rule that can't do without it. */
  readsOtherPages?: boolean;

  /** Its work in one document. */
  inDocument?(probed: ProbedDocument<Name>): Promise<void>;
  /** Its work in all the documents of a page at once. The top one comes first. */
  inPage?(documents: ProbedDocument<Name>[]): Promise<void>;
  /** For a level that does not let it run: what it might have observed. The rules that judge that are untested. */
  survey?(probed: ProbedDocument<Name>): Promise<(keyof Observations)[]>;
}

export function defineProbe<Name extends Probe>(definition: ProbeDefinition<Name>): ProbeDefinition {
  return definition as unknown as ProbeDefinition;
}
