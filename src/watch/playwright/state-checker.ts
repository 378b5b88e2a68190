import type { Page } from 'playwright-core';
import type { Answers } from '../../audit/answers.js';
import type { Finding } from '../../audit/finding.js';
import { type RuleSelection, selectRules } from '../../audit/selection.js';
import type { PageDocument } from '../../browser/page-document.js';
import { Checker } from '../../checker/checker.js';
import { settingsOf } from '../../config/check-options.js';
import { auditInPage } from '../../matchers/audit-in-page.js';
import { engineOf } from '../../matchers/handles.js';
import { withNotes } from '../../messages/notes.js';
import { loadAnswers, pageNameOf } from '../../results/answers-file.js';
import type { PageReport } from '../../results/report.js';
import { SourceFiles } from '../../source/source-files.js';
import { notesOnTrace } from '../../source/trace.js';
import { urlMappingOfServed } from '../../targets/addresses.js';
import { Credentials } from '../../targets/credentials.js';
import { rootsOf } from '../../targets/roots.js';
import { entriesChosenBy } from '../configuration.js';
import { untestedByWatching } from '../untested.js';
import type { WatchOptions } from './options.js';

type Outcome = Omit<PageReport, 'url'>;

const keyOf = (url: string, { finding, whereabouts }: PageDocument['placed'][number]): string =>
  `${url} ${whereabouts?.place} ${finding.fingerprint}`;

/** Checks the states of all the tests of one worker. */
export class StateChecker {
  private readonly checker: Checker;
  private readonly probes: WatchOptions['probes'];
  private readonly answers: Answers;
  private readonly files: SourceFiles;
  private readonly root: string;
  /** The faults that an earlier state has had. Their lines need not be found again. */
  private readonly faults = new Set<string>();

  private constructor(checker: Checker, { probes }: WatchOptions, answers: Answers, files: SourceFiles) {
    this.checker = checker;
    this.probes = probes;
    this.answers = answers;
    this.files = files;
    this.root = files.roots[0] as string;
  }

  static async create(options: WatchOptions): Promise<StateChecker> {
    const { address, config, ...given } = options;
    const settings = settingsOf({ ...given, probes: given.probes ?? 'none', config: await entriesChosenBy(options) });
    const files = await SourceFiles.within(await rootsOf([], [], settings.root ?? '.'));
    files.areScriptsSteady = true;
    const checker = new Checker(settings, new Credentials({}));
    return new StateChecker(checker, options, await loadAnswers(settings.answers), files);
  }

  /** Gives what no earlier state at this address has had. */
  async check(page: Page, url: string): Promise<PageReport> {
    const { selection } = this.checker.settings.pageOptions({ kind: 'remote', url: page.url() });
    const rules = selectRules(selection).map(({ id }) => id);
    const isChromium = engineOf(page) === 'chromium';
    const outcome = isChromium
      ? await this.examine(page, url, selection)
      : await auditInPage(page.locator('xpath=/*'), { ...selection, rules });
    return {
      ...this.answers.settle(outcome, pageNameOf({ url })),
      url,
      untested: isChromium ? untestedByWatching(outcome.untested) : outcome.untested,
      rules,
    };
  }

  close(): Promise<void> {
    return this.checker.close();
  }

  private async examine(page: Page, url: string, selection: RuleSelection): Promise<Outcome> {
    const { checker, files, faults, probes = 'none' } = this;
    const sources = { files, ...urlMappingOfServed(() => page.url(), this.root, files) };
    const attached = await checker.attach(page, { selection, sources, isAtRest: true });
    try {
      const examined = await checker.examine(attached, { selection, probes, readsListeners: true, wantsPlaces: true });
      const known = new Set<Finding>();
      const keys = examined.top.all.flatMap(({ placed }) => placed.map((each) => keyOf(url, each)));
      for (const document of examined.top.all) {
        for (const each of document.placed) if (faults.has(keyOf(url, each))) known.add(each.finding);
        document.placed = document.placed.filter(({ finding }) => !known.has(finding));
      }
      const trace = await checker.locate(examined, { depth: 'causes' });
      // A fault whose line was not found may have one in a later state.
      for (const key of trace.trouble ? [] : keys) faults.add(key);
      const { findings, dialog, unopened, ...result } = examined.result;
      return { ...result, findings: findings.filter((each) => !known.has(each)), ...withNotes(notesOnTrace(trace)) };
    } finally {
      await attached.close();
    }
  }
}
