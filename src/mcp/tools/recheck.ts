import * as z from 'zod/v4';
import { groupBy } from '../../audit/grouping.js';
import { OptionError } from '../../audit/option-error.js';
import { causeKeyOf, type Place } from '../../results/causes.js';
import { isMarkup } from '../../targets/targets.js';
import { type Comparison, compare, type Doubt } from '../comparison.js';
import { entryOf, findingSchema, itemOf, unseenOn } from '../describing.js';
import { type Entry, Listing } from '../listing.js';
import { QUOTING, quoted } from '../quoting.js';
import type { Session } from '../session.js';
import { linesOnUnseen, totalsOf } from './check.js';
import { cursor, defineTool, nextCursor, refuseUnchecked, type Tool } from './tool.js';

const DOUBTS: Record<Doubt, string> = {
  removed: 'its element or its text is gone, or is no longer shown. If people need it, bring it back and mend it',
  hidden: 'its element is now hidden, from sight or from screen readers. That is right only for decoration',
  ignored: 'it is now ignored on purpose',
  'in-question': 'the rules can’t decide on it now. Call questions, and answer it',
  'not-checked': 'its page, its state or its rule was not checked this time. Call check to look anew',
};

const input = z.strictObject({
  html: z.string().optional().describe('The edited HTML, if the last target was HTML'),
  reload: z
    .boolean()
    .optional()
    .describe(
      'For the tab of an attached browser: reload it and take the steps of act again. Without this it is checked as it stands',
    ),
  cursor,
});

const findings = z.array(findingSchema);
const output = z.object({
  mended: findings,
  introduced: findings,
  remaining: findings,
  unproven: z
    .array(findingSchema.extend({ doubt: z.string() }))
    .describe('No longer reported, but not shown to be mended'),
  notSeen: z.array(z.string()),
  nextCursor,
});

const byCause = <Found extends Place>(places: readonly Found[]): Found[][] =>
  groupBy(places, ({ page, finding }) => `${causeKeyOf(page, finding)} ${finding.colour}`);

const isError = ({ finding }: Place): boolean => finding.severity === 'error';

function briefly(title: string, places: readonly Place[], remark = ''): Entry<never> {
  const { rule, html, count } = itemOf(places);
  return { text: `${title} ${rule} ${quoted(html, 100)}${count > 1 ? ` (${count} places)` : ''}${remark}` };
}

function entriesOf({ mended, introduced, remaining, unproven }: Comparison, showsPage: boolean): Entry<unknown>[] {
  return [
    ...byCause(introduced).map((places) => entryOf('NEW:', places, showsPage)),
    ...byCause(unproven).map((places) => briefly('\nNOT MENDED:', places, `: ${DOUBTS[places[0]?.doubt as Doubt]}.`)),
    ...byCause(remaining.filter(isError)).map((places) => entryOf('Remains:', places, showsPage)),
    ...byCause(remaining.filter((place) => !isError(place))).map((places) => briefly('\nRemains, as advice:', places)),
    ...byCause(mended).map((places, index) => briefly(index === 0 ? '\nMended:' : 'Mended:', places)),
  ];
}

export function recheckTool(session: Session): Tool {
  const listing = new Listing<unknown>('recheck');
  let data: z.infer<typeof output>;

  return defineTool({
    name: 'recheck',
    description:
      'Call it after you have edited files. Checks the last target again, replays the steps to each state that was reached, and says ' +
      'what is mended, what remains and what is new since the last check or recheck. An element that was only removed or hidden is not mended. ' +
      'If the target is a built folder, build it first.',
    annotations: { readOnlyHint: true },
    input,
    output,
    async run({ html, reload, cursor }, call) {
      if (cursor !== undefined) {
        const { text, nextCursor } = listing.partAt(cursor);
        return { text, data: { ...data, nextCursor } };
      }
      const last = session.lastChecked();
      if (html !== undefined && !(isMarkup(html) && isMarkup(last.subject.target ?? '')))
        throw new OptionError('"html" is the new HTML for a check whose target was HTML.');
      const subject = { ...last.subject, target: html ?? last.subject.target };
      if (reload && subject.target === undefined) await session.reloadTab(subject.steps);
      const inspected = await session.inspect(subject, call, last.pages);
      const pages = inspected.map(({ report }) => report);
      refuseUnchecked(pages);
      session.last = { subject, pages: inspected };

      const comparison = compare(last.pages, inspected);
      const { mended, introduced, remaining, unproven } = comparison;
      const itemsOf = (places: Place[]) => places.map((place) => itemOf([place]));
      data = {
        mended: itemsOf(mended),
        introduced: itemsOf(introduced),
        remaining: itemsOf(remaining),
        unproven: unproven.map((place) => ({ ...itemOf([place]), doubt: place.doubt })),
        notSeen: unseenOn(pages),
      };
      const counts = `Mended: ${mended.length}. Remaining: ${remaining.length}. New: ${introduced.length}.`;
      const doubted = unproven.length > 0 ? ` Gone without being mended: ${unproven.length}.` : '';
      const heading = [counts + doubted, `Now ${totalsOf(pages)}`, QUOTING, ...linesOnUnseen(data.notSeen)];
      const { text, nextCursor } = listing.start(heading.join('\n'), entriesOf(comparison, pages.length > 1));
      return { text, data: { ...data, nextCursor } };
    },
  });
}
