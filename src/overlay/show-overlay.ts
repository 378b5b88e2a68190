import type { Finding } from '../audit/finding.js';
import { type RuleSelection, selectRules } from '../audit/selection.js';
import { LiveAudit } from './live-audit.js';
import { Overlay } from './overlay.js';

export interface OverlayOptions extends RuleSelection {
  /** Starts with the panel open. */
  open?: boolean;
  /** Called after each audit. */
  onFindings?(findings: Finding[]): void;
}

/** Marks the barriers of the whole page, and follows it as it changes. */
export function showOverlay(options: OverlayOptions = {}): { remove(): void } {
  const rules = selectRules(options);
  const overlay = new Overlay();
  let opens = options.open;
  const audit = new LiveAudit(
    () => ({ rules, includes: () => true }),
    (result) => {
      overlay.show(result, { hasPanel: true });
      if (opens) overlay.panel.setOpen(true);
      opens = false;
      options.onFindings?.(result.sightings.map(({ finding }) => finding));
    },
  );
  return {
    remove() {
      audit.stop();
      overlay.remove();
    },
  };
}
