import { operatesControls } from '../page/evidence.js';
import { isServedBy, judgesAny, probeOf, type Rule } from '../rules/rule.js';
import { controlsProbe } from './controls/probe.js';
import type { ProbeDefinition } from './definition.js';
import { hoverProbe } from './hover/probe.js';
import { imagesProbe } from './images/probe.js';
import { keyboardProbe } from './keyboard/probe.js';
import type { ProbeLevel } from './levels.js';
import { linksProbe } from './links/probe.js';
import { listenersProbe } from './listeners/probe.js';
import { mediaProbe } from './media/probe.js';
import { motionProbe } from './motion/probe.js';
import { pixelsProbe } from './pixels/probe.js';
import { viewportProbe } from './viewport/probe.js';

/** They run in this order: those that disturb the page least come first, and each comes after those that it needs. */
export const catalogue: readonly ProbeDefinition[] = [
  motionProbe,
  mediaProbe,
  listenersProbe,
  linksProbe,
  imagesProbe,
  pixelsProbe,
  hoverProbe,
  keyboardProbe,
  viewportProbe,
  controlsProbe,
];

/** The probe that a rule can't do without. */
export const probeNeededBy = (rule: Rule): ProbeDefinition | undefined =>
  catalogue.find(({ name }) => name === probeOf(rule));

function isWanted(probe: ProbeDefinition, rules: readonly Rule[], isThorough: boolean): boolean {
  if (operatesControls(probe.name) && isThorough) return rules.length > 0;
  if (probe.readsOtherPages && !isThorough) return rules.some((rule) => probeOf(rule) === probe.name);
  return rules.some((rule) => isServedBy(rule, probe.name));
}

const mayRun = (probe: ProbeDefinition, level: ProbeLevel): boolean => level === 'all' || !operatesControls(probe.name);

/** The probes that run for these rules, in a whole state or in a change. */
export function probesFor(rules: readonly Rule[], level: ProbeLevel, isOfChange = false): ProbeDefinition[] {
  if (level === 'none') return [];
  const wanted = catalogue.filter((probe) => isWanted(probe, rules, level === 'all' && !isOfChange));
  const names = new Set(wanted.flatMap(({ name, needs = [] }) => [name, ...needs]));
  return catalogue.filter((probe) => names.has(probe.name) && mayRun(probe, level));
}

/** The probes whose observations these rules judge, and that the level does not let run. */
export function probesHeldBack(rules: readonly Rule[], level: ProbeLevel): ProbeDefinition[] {
  if (level === 'none') return [];
  return catalogue.filter((probe) => !mayRun(probe, level) && rules.some((rule) => judgesAny(rule, ...probe.observes)));
}
