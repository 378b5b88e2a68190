import type { Page } from 'playwright-core';
import type { Finding } from '../audit/finding.js';
import { withGaps } from '../audit/gaps.js';
import { selectRules } from '../audit/selection.js';
import type { CheckedPage } from '../checker/check-target.js';
import { withChecker } from '../checker/with-checker.js';
import type { Settings } from '../config/check-options.js';
import { annotate } from '../fix/annotate.js';
import { withNotes } from '../messages/notes.js';
import { loadAnswers, pageNameOf } from '../results/answers-file.js';
import type { PageReport } from '../results/report.js';
import { Run } from '../results/run.js';
import type { ShownElement } from '../source/appearance.js';
import { SourceFiles } from '../source/source-files.js';
import { notesOnTrace } from '../source/trace.js';
import type { Itinerary } from '../states/itinerary.js';
import { urlMappingOfServed } from '../targets/addresses.js';
import { withoutTokens } from '../targets/credentials.js';
import { pagesOf } from './subject.js';

/** The id of the state that a page loads in. */
export const FIRST_STATE = '';

/** A checked page, with what it takes to tell later what has become of each finding. */
export interface InspectedPage {
  report: PageReport;
  /** The elements of each state, by its id. */
  states: Map<string, ShownElement[]>;
  /** By a finding's fingerprint. */
  sites: Map<string, { state: string; element: ShownElement | undefined }>;
  itinerary: Itinerary | undefined;
}

function inspected({ trace }: CheckedPage, report: PageReport, rules: string[]): InspectedPage {
  const cases = trace?.cases.filter(({ finding }) => finding) ?? [];
  return {
    report: { rules, ...report },
    states: new Map([[FIRST_STATE, trace?.appearance ?? []], ...(trace?.stateAppearances ?? [])]),
    sites: new Map(
      cases.map(({ finding, state = FIRST_STATE, shown }) => [
        (finding as Finding).fingerprint,
        { state, element: shown },
      ]),
    ),
    itinerary: trace?.itinerary,
  };
}

const ruleIdsOf = ({ pageOptions }: Settings): string[] => selectRules(pageOptions().selection).map(({ id }) => id);

/** The states of `earlier` pages are reached again by their steps, and not explored anew. */
export async function inspect(
  target: string,
  settings: Settings,
  earlier: readonly InspectedPage[] = [],
): Promise<InspectedPage[]> {
  const itineraryOf = (url: string): Itinerary | undefined =>
    earlier.find(({ report }) => report.url === url)?.itinerary;
  return Run.of(await pagesOf(target), [], settings, async (run) => {
    const pages = await run.checkForComparing(itineraryOf);
    return pages.map((page) => inspected(page, run.reportOf(page), ruleIdsOf(settings)));
  });
}

/** Checks a tab of the user's as it stands. None of its controls is operated. */
export async function inspectTab(tab: Page, settings: Settings): Promise<InspectedPage[]> {
  const url = tab.url();
  const { selection, probes } = settings.pageOptions({ kind: 'remote', url });
  const files = await SourceFiles.within([process.cwd()]);
  const sources = { files, ...urlMappingOfServed(() => url, settings.root, files) };
  const answers = await loadAnswers(settings.answers);
  return withChecker(settings, async (checker) => {
    const attached = await checker.attach(tab, { selection, sources });
    try {
      const options = { selection, probes: probes === 'all' ? 'safe' : probes, notesAppearance: true } as const;
      const examined = await checker.examine(attached, options);
      const trace = await checker.locate(examined, { depth: 'fixes', withAppearance: true });
      annotate(files, [trace]);
      const { dialog, incomplete = [], ...result } = examined.result;
      const page = {
        url,
        ...result,
        ...withGaps([...incomplete, ...attached.gaps]),
        ...withNotes(notesOnTrace(trace)),
      };
      const rules = selectRules(selection).map(({ id }) => id);
      return [inspected({ ...page, trace }, withoutTokens(answers.settle(page, pageNameOf({ url }))), rules)];
    } finally {
      await attached.close();
    }
  });
}
