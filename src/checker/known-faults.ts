import type { Finding } from '../audit/finding.js';
import { withoutCopyNumber } from '../audit/fingerprint.js';
import type { PageDocument } from '../browser/page-document.js';

type Placed = PageDocument['placed'][number];

/** What is the same for one fault in whichever state it shows: the keys that it leaves, and those that it is known by. */
function keysOf({ frame }: PageDocument, { finding, whereabouts }: Placed): { left: string[]; sought: string[] } {
  const { place, position, isShown = true, wasThere } = whereabouts ?? {};
  const fingerprint = withoutCopyNumber(finding.fingerprint);
  const exact = `${frame?.selector} ${place} ${fingerprint}`;
  // An element that has stayed may have other words, which change its fingerprint.
  const reworded = `${frame?.selector} ${place} ${finding.rule} ${finding.outcome}`;
  // Hidden markup has another place once the box around it has become a dialog.
  const hidden = `${frame?.selector} hidden ${position} ${fingerprint}`;
  return {
    left: isShown ? [exact, reworded] : [exact, reworded, hidden],
    sought: wasThere ? [exact, reworded, hidden] : [exact, hidden],
  };
}

/** The keys by which later states know the faults of this one. */
export const faultsIn = (top: PageDocument): string[] =>
  top.all.flatMap((document) => document.placed.flatMap((each) => keysOf(document, each).left));

/** The faults that a page's states have had so far. */
export class KnownFaults {
  private readonly keys: Set<string>;

  constructor(keys: readonly string[]) {
    this.keys = new Set(keys);
  }

  /** Learns the faults of a state, and takes those that an earlier one has had out of its documents. Gives those. */
  takeRepeats(top: PageDocument): Set<Finding> {
    const faults = faultsIn(top);
    const repeats = new Set<Finding>();
    for (const document of top.all) {
      for (const each of document.placed)
        if (keysOf(document, each).sought.some((key) => this.keys.has(key))) repeats.add(each.finding);
      document.placed = document.placed.filter(({ finding }) => !repeats.has(finding));
    }
    for (const key of faults) this.keys.add(key);
    return repeats;
  }
}
