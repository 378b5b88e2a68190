import { askMainWorld } from '../../browser/in-page/bridge.js';
import { current, type Judgement, judge } from '../../browser/in-page/document-audit.js';
import { audit } from '../../browser/in-page/session.js';
import type { Probe } from '../../page/evidence.js';
import { noteMotion } from '../motion/in-page/motion.js';
import { type Update, watchUpdates } from '../motion/in-page/updates.js';
import { noteUnusualPaint } from '../pixels/in-page/unusual-paint.js';
import { changesByItself } from '../shared/in-page/changes.js';

let equipForDialog: typeof current.equip;

export function noteDialogSetAside(): void {
  equipForDialog = ({ evidence }) => {
    evidence.isBehindDialog = true;
  };
  current.equip = equipForDialog;
}

/** Gathers what must be known before the page is audited. False if the watch for motion ran out of time. */
export async function prepareEvidence(probes: Probe[], timeLeft: number): Promise<boolean> {
  const watch = probes.includes('motion') ? await watchUpdates(timeLeft) : undefined;
  // How far a carousel has turned by the time of each probe would depend on the machine's speed.
  askMainWorld(document, 'stopSlowRepeats');
  const updates: ReadonlyMap<Element, Update> = watch?.updates ?? new Map();
  changesByItself.clear();
  for (const node of updates.keys()) changesByItself.add(node);
  current.equip = (page) => {
    equipForDialog?.(page);
    if (watch) noteMotion(page, updates);
    if (probes.includes('pixels')) noteUnusualPaint(page);
  };
  return !watch?.isCutShort;
}

/** Runs rules on what a probe has seen. Those that ask a provider are run once all the probes are done. */
export function judgeEvidence(probe: Probe, ruleIds: string[]): Judgement {
  const { page, rules } = audit();
  page.evidence.probes.add(probe);
  return judge(
    rules.filter(({ id, asks }) => ruleIds.includes(id) && asks.length === 0),
    page,
  );
}
