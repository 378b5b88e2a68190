import { once } from 'node:events';
import { constants, existsSync, statSync } from 'node:fs';
import { access, mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { OptionError } from '../audit/selection.js';
import { causeOf } from '../browser/page-error.js';
import { figure } from '../messages/counted.js';
import { msg } from '../messages/message.js';
import { printable } from '../report/printable.js';
import { DEFAULT_ANSWERS, loadAnswers } from '../results/answers-file.js';
import { gatherEvidence } from '../results/conformance/evidence.js';
import { type ProductScopeOptions, productScopeOf } from '../results/conformance/standards.js';
import { QuestionPictures } from '../review/pictures.js';
import { Review } from '../review/review.js';
import { ReviewServer } from '../review/server.js';
import { configurationOf } from './configuration.js';
import { translatorWithFlags } from './flagged-reports.js';
import { interruption } from './interruption.js';
import { portError, refuseTakenPort } from './ports.js';
import { reportCommandFor } from './report-command.js';
import { type SiteFlags, targetsOf, withProgress } from './site-run.js';
import { EXIT, print, say, t } from './terminal.js';

interface ReviewFlags extends Omit<SiteFlags, 'answers'>, ProductScopeOptions {
  answers?: string;
  port?: number;
  reviewer?: string;
}

/** A file that can't take answers is better found out before the pages are checked than at the first question. */
async function refuseUnusable(file: string): Promise<void> {
  await loadAnswers(file, true);
  try {
    if (!existsSync(dirname(file))) await mkdir(dirname(file), { recursive: true });
    await access(existsSync(file) ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw new OptionError(msg`The questions can’t be written to ${file}: ${causeOf(error)}`);
  }
}

async function sayProgress(review: Review): Promise<void> {
  const { standings } = await review.standings();
  const open = standings.filter(({ status }) => status === 'open').length;
  say(
    msg`Questions with no answer: ${figure(open)} of ${figure(standings.length)}. The answers are kept in ${review.file}.`,
  );
}

async function serve(review: Review, targets: readonly string[], port: number): Promise<void> {
  const reportCommand = reportCommandFor(process.argv.slice(2), review.file);
  const folders = targets.filter((target) => existsSync(target) && statSync(target).isDirectory());
  const server = new ReviewServer(review, { t: translatorWithFlags(t), reportCommand, folders });
  const address = await server.listen(port).catch((error) => {
    throw portError(port, error);
  });
  const stopped = once(interruption(), 'abort');
  await sayProgress(review);
  await print(`${t('Open the review at {0}', address)}\n`);
  say('Press Ctrl-C to stop.');
  await stopped;
  await server.close();
  await sayProgress(review);
  await print(`${t('This makes the report:')}\n  ${printable(reportCommand)}\n`);
}

export async function runReview(given: string[], flags: ReviewFlags): Promise<number> {
  const { standard, level, criterion, wcag, port = 0, reviewer, answers, ...siteFlags } = flags;
  await refuseTakenPort(port);
  const { entries, shared } = await configurationOf(flags);
  const scope = productScopeOf({ standard, level, criterion, wcag });
  const targets = targetsOf(given, shared);
  const file = answers ?? shared.answers ?? DEFAULT_ANSWERS;
  if (typeof file !== 'string')
    throw new OptionError('A review needs a file for its answers. Name one with --answers.');
  await refuseUnusable(file);

  const { result: evidence, interrupted } = await withProgress(siteFlags, (options) =>
    gatherEvidence(targets, scope, { ...options, config: entries }, new QuestionPictures()),
  );
  if (!evidence || interrupted) return interrupted as number;
  const review = new Review(evidence, scope, file, await loadAnswers(file, true));
  review.reviewer = reviewer?.trim() || undefined;
  await serve(review, targets, port);
  return EXIT.clean;
}
