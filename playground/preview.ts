// Runs in the sandboxed preview, ahead of the visitor's markup.
import { selectRules } from '../src/audit/selection.js';
import { OVERLAY_TAG } from '../src/overlay/host.js';
import { LiveAudit, type LiveResult } from '../src/overlay/live-audit.js';
import { Overlay } from '../src/overlay/overlay.js';
import type { Sighting } from '../src/overlay/sighting.js';
import { scrollTo } from '../src/overlay/spotlight.js';
import { rowsOf } from '../src/overlay/tree-rows.js';
import { MOST_NODES } from '../src/overlay/tree-view.js';
import { Page } from '../src/page/page.js';
import { ariaTreeOf } from '../src/snapshot/aria-tree.js';
import type { PreviewReport, PreviewRequest } from './messages.js';
import { keepFocusOutside } from './preview-focus.js';

const script = document.currentScript as HTMLScriptElement;
const { marks, rule } = script.dataset;
const rules = [...new Set([...selectRules({}), ...selectRules({ rules: rule ? [rule] : [] })])];
const overlay = new Overlay();
let sightings: Sighting[] = [];
let rowElements: (Element | undefined)[] = [];

function report(result: LiveResult): void {
  ({ sightings } = result);
  overlay.show({ ...result, sightings: marks === 'overlay' ? sightings : [] }, { hasPanel: false });
  const body = new Page(document, { foreignTag: OVERLAY_TAG }).elementOf(document.body ?? document.documentElement);
  const { nodes, isCut } = ariaTreeOf(body, { most: MOST_NODES });
  const rows = rowsOf(nodes);
  rowElements = rows.map(({ element }) => element);
  const findings = sightings.map(({ finding }) => finding);
  const message: PreviewReport = { findings, untested: result.untested, rows: rows.map(({ row }) => row), isCut };
  parent.postMessage(message, '*');
}

addEventListener('message', ({ source, data }: MessageEvent<PreviewRequest>) => {
  if (source !== parent) return;
  const isFinding = 'reveal' in data;
  const element = isFinding
    ? sightings.find(({ finding }) => finding.fingerprint === data.reveal)?.element
    : rowElements[data.point ?? -1];
  if (element && (isFinding || data.scrolls)) scrollTo(element);
  overlay.choose(isFinding ? element : undefined);
  overlay.spotlight.shine(element);
});

// A link or a form would take the preview away from the markup.
for (const type of ['click', 'submit']) {
  addEventListener(type, (event) => {
    if (type === 'submit' || event.composedPath().some((node) => (node as Element).matches?.(':any-link')))
      event.preventDefault();
  });
}

addEventListener('DOMContentLoaded', () => {
  new LiveAudit(() => ({ rules, includes: () => true }), report);
});
keepFocusOutside();
script.remove();
