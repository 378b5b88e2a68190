import * as z from 'zod/v4';
import { kindOf, kinds } from '../../audit/grouping.js';
import { probeLevels } from '../../probes/levels.js';
import { tallyOf } from '../../report/tally.js';
import { type CauseWithPlaces, causesOf } from '../../results/causes.js';
import type { PageReport } from '../../results/report.js';
import { countOf, type DescribedFinding, entryOf, findingSchema, stepSchema, unseenOn } from '../describing.js';
import { Listing, type Part } from '../listing.js';
import { QUOTING } from '../quoting.js';
import type { Session } from '../session.js';
import type { Subject } from '../subject.js';
import { checkSteps, cursor, defineTool, nextCursor, refuseUnchecked, type Tool } from './tool.js';

const IMPACTS = ['critical', 'serious', 'moderate', 'minor'];
const UNSEEN_SHOWN = 6;

const input = z.strictObject({
  target: z
    .string()
    .optional()
    .describe(
      'A URL, a file, a folder, a glob, or HTML. Without it: the state that act has reached, or the open tab of an attached browser',
    ),
  steps: z
    .array(stepSchema)
    .optional()
    .describe('Taken after the page has loaded. The page is checked in the state that they lead to'),
  probes: z
    .enum(probeLevels)
    .optional()
    .describe(
      '"all" opens each dialog, menu, tab and form and tries the widgets’ keys, and takes longer. Use it on an app with test data. "safe" operates nothing',
    ),
  maxStates: z
    .int()
    .min(0)
    .optional()
    .describe('With probes "all": the most states to check in a page; 100 by default'),
  depth: z.int().min(0).optional().describe('With probes "all": how many things to open in a row; 4 by default'),
  allowRequests: z
    .array(z.string())
    .optional()
    .describe('With probes "all": globs of addresses that may be sent requests other than GET, such as /graphql'),
  askAll: z
    .boolean()
    .optional()
    .describe('Also raises the questions that only a reader can judge, such as whether a heading or a label fits'),
  cursor,
});

const output = z.object({
  errors: z.number(),
  warnings: z.number(),
  questions: z.number(),
  findings: z.array(findingSchema).describe('One for each cause in this part of the answer, the worst first'),
  notSeen: z.array(z.string()),
  nextCursor,
});

const byImpact = (one: CauseWithPlaces, other: CauseWithPlaces): number =>
  kinds.indexOf(kindOf(one)) - kinds.indexOf(kindOf(other)) ||
  IMPACTS.indexOf(one.impact) - IMPACTS.indexOf(other.impact);

/** The lines that say what was not seen. They come before the findings, so that no part of an answer lacks them. */
export function linesOnUnseen(unseen: readonly string[]): string[] {
  const more = unseen.length - UNSEEN_SHOWN;
  const shown = [...unseen.slice(0, UNSEEN_SHOWN), ...(more > 0 ? [`And ${more} more, in "notSeen".`] : [])];
  return unseen.length > 0 ? ['Not seen:', ...shown.map((line) => `- ${line}`)] : [];
}

export function totalsOf(pages: PageReport[]): string {
  const { error, warning, question, checked, unchecked } = tallyOf({ formatVersion: 1, pages });
  const states = pages.reduce((sum, page) => sum + (page.states?.length ?? 0), 0);
  const where = `on ${countOf(checked, 'page')}${states > 0 ? ` and in ${countOf(states, 'state')} besides` : ''}`;
  const byModel = pages.reduce((sum, page) => sum + (page.answeredByModel ?? 0), 0);
  return [
    `${countOf(error, 'error')} and ${countOf(warning, 'warning')} ${where}.`,
    unchecked > 0 && `${countOf(unchecked, 'page')} could not be checked.`,
    question > 0 && `Rules can’t decide ${countOf(question, 'question')}: call questions.`,
    byModel > 0 && `A model has answered ${countOf(byModel, 'question')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function checkTool(session: Session): Tool {
  const listing = new Listing<DescribedFinding>('check');
  let summary: Omit<z.infer<typeof output>, 'findings'>;

  function subjectOf({ target, steps = [], askAll: asksAll, cursor, ...wishes }: z.infer<typeof input>): Subject {
    const start = target === undefined ? session.acting?.subject : undefined;
    if (!start) return { target, steps, storage: session.storage, wishes, asksAll };
    return { ...start, steps: [...start.steps, ...steps], wishes, asksAll };
  }

  const answerWith = ({ text, items, nextCursor }: Part<DescribedFinding>) => ({
    text,
    data: { ...summary, findings: items, nextCursor },
  });

  return defineTool({
    name: 'check',
    description:
      'Finds the accessibility barriers of a page or an app in a real browser. Gives each cause once, the worst first, with its source line, ' +
      'the steps that reach it and the remedy, and says what was not seen. For an app, give the URL of its running development server. ' +
      'Errors break WCAG; warnings are advice. After your edits call recheck, or let fix make the edits.',
    annotations: { readOnlyHint: true },
    input,
    output,
    async run(given, call) {
      if (given.cursor !== undefined) return answerWith(listing.partAt(given.cursor));
      checkSteps(given.steps ?? []);
      const subject = subjectOf(given);
      if (subject.target === undefined) await session.takeInTab(given.steps ?? []);
      const inspected = await session.inspect(subject, call);
      const pages = inspected.map(({ report }) => report);
      refuseUnchecked(pages);
      session.last = { subject, pages: inspected };

      const { error, warning, question } = tallyOf({ formatVersion: 1, pages });
      summary = { errors: error, warnings: warning, questions: question, notSeen: unseenOn(pages) };
      const causes = causesOf(pages).filter(({ outcome }) => outcome === 'failed');
      const entries = causes
        .sort(byImpact)
        .map(({ places }, index) => entryOf(`${index + 1}.`, places, pages.length > 1));
      return answerWith(
        listing.start([totalsOf(pages), QUOTING, ...linesOnUnseen(summary.notSeen)].join('\n'), entries),
      );
    },
  });
}
