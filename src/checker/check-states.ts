import type { Incomplete } from '../audit/finding.js';
import { numberCopies, withoutCopyNumber } from '../audit/fingerprint.js';
import { withoutRepeats } from '../audit/frame-findings.js';
import { gap, withGaps } from '../audit/gaps.js';
import { selectRules } from '../audit/selection.js';
import type { ReachedState } from '../audit/steps.js';
import { BrowserError } from '../browser/launch.js';
import { kindsIn, type PageResult } from '../browser/page-document.js';
import type { Viewport } from '../config/driver.js';
import type { PageOptions } from '../config/page-options.js';
import { matcherOf } from '../config/url-patterns.js';
import { messageIn } from '../messages/fields.js';
import { msg, sentences } from '../messages/message.js';
import { notesIn, withNotes } from '../messages/notes.js';
import { worldOf } from '../probes/probed-document.js';
import type { OperatingLimits } from '../probes/request-policy.js';
import { judgesAny } from '../rules/rule.js';
import { notesOnTrace } from '../source/trace.js';
import type { PageTrace } from '../source/traced.js';
import { type AppState, type Origin, publicStateOf } from '../states/app-state.js';
import { Explorer, type ExplorerHost, PHONE } from '../states/explorer.js';
import type { Itinerary } from '../states/itinerary.js';
import type { BrowserOutcome } from './check-in-browser.js';
import type { CheckRequest } from './check-target.js';
import type { Checker, Examined } from './checker.js';
import { faultsIn, KnownFaults } from './known-faults.js';
import type { OpenPage } from './open-page.js';

/** What the other states need to know of the one that a page loads in. */
export interface FirstState {
  /** The keys of each of its findings. */
  faults: string[];
  /** The selectors of what changes by itself. */
  restless: string[];
}

export interface StatesSettings extends Pick<PageOptions, 'selection' | 'probes' | 'states' | 'maxStates' | 'depth'> {
  /** Not set for a page that is someone else's. */
  viewport?: Viewport;
  limits: OperatingLimits;
  deadline: number;
  examinesRoutes: boolean;
}

type StatesRequest = Pick<CheckRequest, 'examine' | 'locate' | 'itinerary' | 'onState'>;

interface Pages {
  canReload: boolean;
  open(origin: Origin): Promise<OpenPage>;
}

/** A window up to this wide is a phone's already. */
const WIDEST_PHONE = 500;
/** The share of a page's time that is kept for the state in hand, and for the findings. */
const RESERVE = 0.1;

export function limitsOf({ allowRequests }: PageOptions): OperatingLimits {
  const matches = matcherOf(allowRequests);
  return { isAllowed: (url) => matches({ kind: 'remote', url }), seal: undefined };
}

export async function firstStateOf({ page, top }: Examined): Promise<FirstState> {
  return { faults: faultsIn(top), restless: await page.inTime(() => worldOf(top).call('selfChangingSelectors')) };
}

function originsOf({ probes, states, viewport }: StatesSettings): Origin[] {
  const triesPhone = probes === 'all' && viewport !== undefined && viewport.width > WIDEST_PHONE;
  return [{}, ...states, ...(triesPhone ? [{ viewport: PHONE }] : [])];
}

const inState = (lack: Incomplete, state: ReachedState): Incomplete =>
  gap('cut-short', sentences(messageIn(lack, 'message'), msg`(To see it: ${messageIn(state, 'name')}.)`));

/** The results of a page's further states, as they come. */
class StateResults {
  private readonly faults: KnownFaults;
  private readonly reached = new Map<string, ReachedState>();
  private readonly results: PageResult[] = [];
  private readonly traces: { id: string; isNew: boolean; trace: PageTrace }[] = [];

  constructor(first: FirstState) {
    this.faults = new KnownFaults(first.faults);
  }

  /** Takes out the findings that an earlier state has had. */
  dropKnown({ top, result }: Examined): void {
    const repeats = this.faults.takeRepeats(top);
    result.findings = result.findings.filter((finding) => !repeats.has(finding));
  }

  add(state: AppState, isNew: boolean, result: PageResult, trace: PageTrace): void {
    const reached = this.reached.get(state.id) ?? publicStateOf(state);
    if (reached && (isNew || result.findings.length > 0)) this.reached.set(state.id, reached);
    for (const finding of reached ? result.findings : []) finding.state = reached;
    const incomplete = result.incomplete?.map((each) =>
      reached && each.code === 'cut-short' ? inState(each, reached) : each,
    );
    this.results.push({ ...result, incomplete });
    this.traces.push({ id: state.id, isNew, trace });
  }

  joinedWith(first: BrowserOutcome, itinerary: Itinerary): BrowserOutcome {
    const all = [first, ...this.results];
    const findings = all.flatMap((each) => each.findings);
    for (const finding of findings) finding.fingerprint = withoutCopyNumber(finding.fingerprint);
    const ignored = all.flatMap((each) => each.ignored ?? []);
    const troubles = this.traces.flatMap(({ trace }) => notesOnTrace(trace)).slice(0, first.trace?.trouble ? 0 : 1);
    return {
      ...first,
      findings: numberCopies(findings),
      untested: withoutRepeats(all.flatMap(({ untested }) => untested)),
      ...withGaps([...all.flatMap(({ incomplete = [] }) => incomplete), ...itinerary.gaps]),
      ...withNotes([...notesIn(first), ...troubles]),
      ...(ignored.length > 0 && { ignored }),
      ...(first.subjects && { subjects: [...new Set(all.flatMap(({ subjects = [] }) => subjects))] }),
      ...(this.reached.size > 0 && { states: [...this.reached.values()] }),
      trace: first.trace && this.joinedTrace(first.trace, itinerary),
    };
  }

  private joinedTrace(first: PageTrace, itinerary: Itinerary): PageTrace {
    const all = [first, ...this.traces.map(({ trace }) => trace)];
    const cases = this.traces.flatMap(({ id, isNew, trace }) =>
      trace.cases.map((each) => (isNew ? { ...each, state: id } : { ...each, shown: undefined })),
    );
    const examined = this.traces.filter(({ isNew }) => isNew);
    return {
      ...first,
      cases: first.cases.concat(cases),
      uses: all.flatMap(({ uses }) => uses),
      orderTies: all.flatMap(({ orderTies }) => orderTies),
      hosts: all.flatMap(({ hosts }) => hosts),
      files: new Set(all.flatMap(({ files }) => [...files])),
      trouble: all.find(({ trouble }) => trouble)?.trouble,
      stateAppearances: new Map(examined.map(({ id, trace }) => [id, trace.appearance ?? []])),
      itinerary,
    };
  }
}

/** Adds to the outcome of a page as it loads those of its other states. Each goes through the same stages as the first. */
export async function withStates(
  checker: Checker,
  pages: Pages,
  { firstState, hidden, ...first }: BrowserOutcome & Pick<PageResult, 'hidden'> & { firstState: FirstState },
  settings: StatesSettings,
  request: StatesRequest,
): Promise<BrowserOutcome> {
  const { selection, probes } = settings;
  const { itinerary } = request;
  const rules = selectRules(selection);
  const results = new StateResults(firstState);
  let page: OpenPage;

  const host: ExplorerHost = {
    canReload: pages.canReload,
    restless: firstState.restless,
    async open(origin) {
      page = await pages.open(origin);
      return page;
    },
    async examine(state, isNew) {
      const notesAppearance = isNew && request.examine?.notesAppearance;
      const options = { ...request.examine, selection, probes, notesAppearance, isOfChange: true, wantsPlaces: true };
      const examined = await checker.examine(page, options);
      results.dropKnown(examined);
      const trace = await checker.locate(examined, { ...request.locate, withAppearance: notesAppearance });
      if (options.choosePictures) await checker.illustrate(examined, options.choosePictures);
      await page.inTime(() => page.adopt(undefined));
      results.add(state, isNew, examined.result, trace);
      if (isNew) request.onState?.();
    },
    isPageFault: (error) => !checker.settings.signal?.aborted && !(error instanceof BrowserError),
  };
  const explorer = new Explorer(host, {
    ...settings,
    origins: itinerary?.origins ?? originsOf(settings),
    mayOperate: probes === 'all',
    deadline: settings.deadline - (settings.deadline - performance.now()) * RESERVE,
    isWanted: (...kinds) => rules.some((rule) => judgesAny(rule, ...kinds)),
    itinerary,
  });
  const outcome = results.joinedWith(first, await explorer.run());
  if (!hidden) return outcome;
  const { unexamined, ...rest } = outcome;
  const stillHidden = kindsIn(hidden.filter(({ place }) => !explorer.known.places.has(place)));
  return { ...rest, ...(stillHidden && { unexamined: stillHidden }) };
}
