import { askMainWorld } from '../../browser/in-page/bridge.js';
import { current, type Judgement } from '../../browser/in-page/document-audit.js';
import { audit } from '../../browser/in-page/session.js';
import type { Probe } from '../../page/evidence.js';
import type { Page } from '../../page/page.js';
import { clearAllOverrides } from '../shared/in-page/overrides.js';
import { RestingPlace } from '../shared/in-page/restoring.js';
import { finishAnimations } from '../shared/in-page/waiting.js';
import { pageHalves } from './halves.js';
import type { PageHalf } from './page-half.js';
import { callPart } from './parts.js';

export interface ChangeFacts {
  /** No element is to be examined, so there are only observations to judge. */
  isEmpty: boolean;
  hasNewContent: boolean;
  hasPopUp: boolean;
  /** A step of the explorer's has brought it about. */
  hasOpener: boolean;
}

/** The probes' work on one state of this document. */
class Probing {
  readonly halves = new Map<Probe, PageHalf>();
  restingPlace: RestingPlace | undefined;

  constructor(names: Iterable<Probe>, earlier: Probing | undefined) {
    for (const name of names) {
      const Half = pageHalves.find(({ probe }) => probe === name) as new (earlier: PageHalf | undefined) => PageHalf;
      this.halves.set(name, new Half(earlier?.halves.get(name)));
    }
  }

  equip(page: Page): void {
    for (const half of this.halves.values()) half.equip?.(page);
  }
}

const probing = (): Probing => current.probing as Probing;

/** To be called before a state is audited. Gives the probes that had too little time to prepare. */
export async function beginProbing(probes: { name: Probe; timeLeft: number }[], isOfChange: boolean): Promise<Probe[]> {
  const change = isOfChange ? current.change : undefined;
  const begun = new Probing(
    probes.map(({ name }) => name),
    probing(),
  );
  current.probing = begun;
  const cutShort: Probe[] = [];
  for (const { name, timeLeft } of probes) {
    if ((await begun.halves.get(name)?.prepare?.(timeLeft, change)) === false) cutShort.push(name);
  }
  // How far a carousel has turned by the time of each probe would depend on the machine's speed.
  askMainWorld(document, 'stopSlowRepeats');
  return cutShort;
}

/** Calls a method of a probe's page half, or of a part of that. */
export function callProbe(name: Probe, path: string[], ...values: unknown[]): unknown {
  return callPart(probing().halves.get(name), path, values);
}

/** Runs rules on what a probe has seen. Those that ask a provider are run once all the probes are done. */
export function judgeEvidence(probe: Probe, ruleIds: string[]): Judgement {
  const { page, rules } = audit();
  page.evidence.probes.add(probe);
  return audit().judge(rules.filter(({ id, asks }) => ruleIds.includes(id) && asks.length === 0));
}

/** What the probes need to know of a change. Nothing for a state that is examined as a whole. */
export function describeChange(): ChangeFacts | undefined {
  const { change } = audit();
  if (!change) return undefined;
  const { elements, arrived, popUp, since } = change;
  return {
    isEmpty: elements.size === 0,
    hasNewContent: arrived.size > 0,
    hasPopUp: popUp !== undefined,
    hasOpener: since !== undefined,
  };
}

export function rememberState(): void {
  probing().restingPlace = new RestingPlace();
}

export function restoreState(): void {
  const { restingPlace } = probing();
  restingPlace?.restoreFocus();
  restingPlace?.restoreScroll();
  clearAllOverrides();
  finishAnimations();
}
