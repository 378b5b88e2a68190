import type { Probe } from '../page/evidence.js';
import { probeOf, type Rule } from '../rules/rule.js';
import { probeControls } from './controls/probe.js';
import { probeHover } from './hover/probe.js';
import { probeImages } from './images/probe.js';
import { probeKeyboard } from './keyboard/probe.js';
import type { ProbeLevel } from './levels.js';
import { probeLinks } from './links/probe.js';
import { probeListeners } from './listeners/probe.js';
import { probeMedia } from './media/probe.js';
import { probePixels } from './pixels/probe.js';
import type { ProbedDocument } from './probed-document.js';
import { probeViewport } from './viewport/probe.js';

export interface ProbeEntry {
  name: Probe;
  /** Its share of the time for a page. At the default timeout, each tenth is three seconds. */
  budget: number;
  /** It leaves focus, scrolling and styles alone. */
  isPassive?: boolean;
  /** It moves focus or resizes the window, and either closes a pop-up. */
  closesPopUps?: boolean;
  /** The page's scripts may not put its layout back afterwards, as with a sidebar that a narrow window has closed. */
  changesLayout?: boolean;
  inDocument?(probed: ProbedDocument): Promise<void>;
  inPage?(documents: ProbedDocument[], ruleIds: string[]): Promise<void>;
}

/** Those that disturb the page least come first. Motion is watched before the audit, and only judged here. */
const catalogue: ProbeEntry[] = [
  { name: 'motion', budget: 0.4, isPassive: true },
  { name: 'media', budget: 0.2, isPassive: true, inDocument: probeMedia },
  { name: 'listeners', budget: 0.2, isPassive: true, inDocument: probeListeners },
  { name: 'links', budget: 0.3, isPassive: true, inDocument: probeLinks },
  { name: 'images', budget: 0.3, inDocument: probeImages },
  { name: 'pixels', budget: 0.3, inDocument: probePixels },
  { name: 'hover', budget: 0.2, closesPopUps: true, inDocument: probeHover },
  { name: 'keyboard', budget: 0.4, closesPopUps: true, inDocument: probeKeyboard },
  { name: 'viewport', budget: 0.3, closesPopUps: true, changesLayout: true, inPage: probeViewport },
  { name: 'controls', budget: 0.7, closesPopUps: true, changesLayout: true, inDocument: probeControls },
];

export const isServedBy = (rule: Rule, probe: Probe): boolean => probeOf(rule) === probe || rule.uses.includes(probe);

/** The probes that these rules have a use for. */
export function probesFor(rules: readonly Rule[], level: ProbeLevel): ProbeEntry[] {
  if (level === 'none') return [];
  const wants = (probe: Probe): boolean => rules.some((rule) => isServedBy(rule, probe));
  // Requests for other pages are made only on demand: for a rule that can't do without them, or under `all`.
  const readsLinks = level === 'all' ? wants('links') : rules.some((rule) => probeOf(rule) === 'links');
  // Handlers say where to look, and how long to wait.
  const needsListeners = wants('hover') || wants('keyboard') || wants('controls') || readsLinks;
  return catalogue.filter(({ name }) => {
    if (name === 'controls') return level === 'all' && rules.length > 0;
    if (name === 'links') return readsLinks;
    return (
      wants(name) ||
      (name === 'listeners' && (needsListeners || level === 'all')) ||
      (name === 'motion' && wants('pixels'))
    );
  });
}
