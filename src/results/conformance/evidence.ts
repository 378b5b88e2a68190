import { OptionError } from '../../audit/selection.js';
import { PageError } from '../../browser/page-error.js';
import { type CheckOptions, loadSettings } from '../../config/check-options.js';
import { messageIn } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import { missingShards } from '../merge.js';
import type { PictureChooser } from '../pictures.js';
import type { Report } from '../report.js';
import { withWatchedJoined } from '../watched-pages.js';
import { checkPages } from './check-pages.js';
import { type Evidence, type ExaminedPage, isChecked } from './examined-page.js';
import type { Scope } from './scope.js';
import { isReportFile, overLimitOf, pagesOfStored, readStored, type StoredReport } from './stored-reports.js';

type Source = string | URL | StoredReport;
/** Targets, stored reports, and the JSON files of those. */
export type Sources = Source | readonly Source[];

const isTarget = (source: Source): source is string | URL =>
  source instanceof URL || (typeof source === 'string' && !isReportFile(source));

/** Tests meet one address many times. Joining those meetings keeps only the fields of a page's report. */
const joinedAsStored = (pages: ExaminedPage[]): ExaminedPage[] =>
  withWatchedJoined(pages).map((page) => ({ ...page, rules: page.rules ?? [], isStored: true }));

function refuseIfNoneChecked(pages: readonly ExaminedPage[]): void {
  if (pages.some(isChecked)) return;
  const [first] = pages;
  if (!first) throw new OptionError('There is no page to report on.');
  throw new PageError(msg`${first.file ?? first.url} was not checked: ${messageIn(first, 'error')}`);
}

/** Reads the stored reports and checks the targets. A browser is started only for targets. */
export async function gatherEvidence(
  sources: Sources,
  scope: Scope,
  options: CheckOptions,
  pictures?: PictureChooser,
): Promise<Evidence> {
  const given = [sources].flat();
  const targets = given.filter(isTarget).map(String);
  const settings = await loadSettings(options);
  const reading = given.flatMap((source, index) =>
    source instanceof URL || isTarget(source) ? [] : readStored(source, index),
  );
  const stored = await Promise.all(reading);
  const lacksShard = missingShards(stored).length > 0;
  const checked = targets.length > 0 ? await checkPages(targets, scope, settings, pictures) : undefined;
  const reports: Report[] = checked ? [checked, ...stored] : stored;
  const pages = [...((checked?.pages ?? []) as ExaminedPage[]), ...joinedAsStored(stored.flatMap(pagesOfStored))];
  refuseIfNoneChecked(pages);
  const skipped = reports.flatMap((report) => report.skipped ?? []);
  return {
    pages,
    pluginRules: reports.flatMap((report) => report.pluginRules ?? []),
    skipped,
    overLimit: reports.reduce((sum, report) => sum + overLimitOf(report), 0),
    isPartial: lacksShard || reports.some(({ partial }) => partial),
  };
}
