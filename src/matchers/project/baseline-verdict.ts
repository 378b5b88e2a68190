import type { Finding } from '../../audit/finding.js';
import { OptionError } from '../../audit/selection.js';
import { type Entries, entriesIn } from '../../results/baseline/format.js';
import { asEntries, pair, sightingsOf } from '../../results/baseline/pairing.js';
import type { PageReport } from '../../results/report.js';
import { accessibilityVerdict, failuresOn, type GateOptions, type MatcherResult } from '../verdict.js';
import { warn } from '../warnings.js';
import { knownAmong } from './known-findings.js';
import type { Project, ProjectOptions, Use } from './project.js';

export interface Judged {
  /** Without the findings that the baseline holds. */
  page: PageReport;
  verdict: MatcherResult;
}

const WRITE_IT = 'CURBCUT_UPDATE_BASELINE=1';

/** Both are whole paths with slashes. A browser has no `path.relative`. */
function pathFrom(file: string, to: string): string {
  const [folders, steps] = [file.split('/').slice(0, -1), to.split('/')];
  let shared = 0;
  while (shared < folders.length && folders[shared] === steps[shared]) shared++;
  return [...folders.slice(shared).map(() => '..'), ...steps.slice(shared)].join('/');
}

/** The names that a baseline has for the test's file and for the page. New entries go under the first. */
function ownNamesOf({ url }: PageReport, baseline: string, project: Project, testPath: string | undefined): string[] {
  const names = testPath ? [pathFrom(project.resolve(baseline), project.resolve(testPath))] : [];
  if (/^https?:/.test(url)) names.push(url.replace(/^https?:\/\/[^/]*|#(?![!/]).*/g, ''));
  return names.length > 0 ? names : ['tests'];
}

function withAdvice({ pass, message }: MatcherResult, advice: string | false): MatcherResult {
  return { pass, message: () => (pass || !advice ? message() : `${message()}\n${advice}\n`) };
}

function without(page: PageReport, known: ReadonlySet<Finding>): PageReport {
  if (known.size === 0) return page;
  return { ...page, findings: page.findings.filter((finding) => !known.has(finding)), known: known.size };
}

/** Fails only for what the baseline does not hold. An update adds that, and takes nothing out: no test sees all. */
export function verdictWithBaseline(found: PageReport, options: GateOptions & ProjectOptions, use: Use): Judged {
  const { project, testPath, isNot } = use;
  const { baseline, updateBaseline = project?.updatesBaseline() } = options;
  const failures = failuresOn(found, options);
  if (!baseline || failures.length === 0) {
    const advice =
      baseline === undefined &&
      Boolean(updateBaseline) &&
      'To write a baseline, name its file in the option "baseline".';
    return { page: found, verdict: withAdvice(accessibilityVerdict(found, options), advice) };
  }
  if (!project) throw new OptionError('toBeAccessible() can’t read a baseline here, as this test has no files.');

  const content = project.readJson(baseline);
  const pages: Entries = content === undefined ? new Map() : entriesIn(content, baseline);
  const names = ownNamesOf(found, baseline, project, testPath);
  if (updateBaseline && !isNot) {
    // Each test file lists all of its own, so the result does not depend on which worker comes first.
    const [name, sightings] = [names[0] as string, failures.flatMap(sightingsOf)];
    if (pair(pages.get(name) ?? [], sightings).added.length > 0) {
      project.addToBaseline(baseline, name, asEntries(sightings));
      warn(`Added findings of ${name} to ${baseline}.`);
    }
    const page = without(found, new Set(failures));
    return { page, verdict: accessibilityVerdict(page, options) };
  }
  const page = without(found, knownAmong(failures, pages, names));
  const advice =
    content === undefined
      ? `There is no baseline in ${baseline}. Run the tests with ${WRITE_IT} to write one.`
      : `${baseline} does not hold these. To accept them for now, run the tests with ${WRITE_IT}.`;
  return { page, verdict: withAdvice(accessibilityVerdict(page, options), advice) };
}
