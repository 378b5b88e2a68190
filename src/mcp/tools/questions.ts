import * as z from 'zod/v4';
import { groupBy } from '../../audit/grouping.js';
import { OptionError } from '../../audit/option-error.js';
import { settingsOf } from '../../config/check-options.js';
import { addAnswers, openQuestionsOf } from '../../results/answers-file.js';
import type { Place } from '../../results/causes.js';
import { countOf, entryOf, findingSchema } from '../describing.js';
import { type Evidence, evidenceOf } from '../evidence.js';
import { Listing } from '../listing.js';
import { LivePage } from '../live-page.js';
import { QUOTING, quoted } from '../quoting.js';
import type { Call, Session } from '../session.js';
import { cursor, defineTool, nextCursor, type Tool } from './tool.js';

/** Each has a picture, and takes up to a fifth of the text that an answer may have. */
const AT_ONCE = 4;

interface Question extends Place {
  id: string;
}

/** One that comes up on several pages is asked once, unless it is about a page as a whole. */
function openQuestionsIn(session: Session): Question[] {
  const all = session.lastChecked().pages.flatMap(({ report: page }, index) =>
    page.findings.flatMap((finding) => {
      const [entry] = openQuestionsOf(page, [finding]);
      return entry
        ? { page, finding, id: entry.page === undefined ? finding.fingerprint : `${finding.fingerprint}@${index}` }
        : [];
    }),
  );
  return groupBy(all, ({ id }) => id).map(([first]) => first as Question);
}

/** Nothing for an element that is not found again. */
async function gatherEvidence(
  session: Session,
  questions: readonly Question[],
  call: Call,
): Promise<Map<Question, Evidence>> {
  const { subject } = session.lastChecked();
  const evidence = new Map<Question, Evidence>();
  for (const alike of groupBy(questions, ({ page, finding }) => `${page.url} ${finding.state?.name}`)) {
    call.signal.throwIfAborted();
    const { page, finding } = alike[0] as Question;
    const settings = settingsOf({ ...session.optionsOf(subject), viewport: finding.state?.viewport });
    const target = page.url === 'html' ? subject.target : (page.file ?? page.url);
    const live =
      subject.target === undefined
        ? LivePage.ofTab(await session.openTab(), settings)
        : await LivePage.open(target as string, settings);
    try {
      await live.takeUnderGuard(finding.state?.steps ?? []);
      for (const question of alike)
        await evidenceOf(live, question.finding).then(
          (found) => evidence.set(question, found),
          () => {},
        );
    } catch {
      // The question is then given without its evidence, and says so.
    } finally {
      await live.close();
    }
  }
  return evidence;
}

export function questionsTool(session: Session): Tool {
  return defineTool({
    name: 'questions',
    description:
      'Lists what the rules could not decide in the last check, such as whether an alt fits its picture. Each question comes with a picture of the ' +
      'element, its accessible name and the text around it. Judge each from that evidence, and call answer. Leave open what you can’t judge.',
    annotations: { readOnlyHint: true },
    input: z.strictObject({ cursor }),
    output: z.object({
      open: z.number(),
      questions: z.array(
        findingSchema.extend({ id: z.string(), name: z.string().optional(), textAround: z.string().optional() }),
      ),
      nextCursor,
    }),
    async run({ cursor }, call) {
      const open = openQuestionsIn(session);
      // A cursor names a question, so that it still holds when those before it have been answered.
      const start = cursor === undefined ? 0 : open.findIndex(({ id }) => id === cursor);
      if (start < 0) throw new OptionError('This cursor names no open question. Call questions without a cursor.');
      const asked = open.slice(start, start + AT_ONCE);
      const evidence = await gatherEvidence(session, asked, call);
      const entries = asked.map((question) => {
        const { id } = question;
        const { text, item } = entryOf(`id ${id}:`, [question], session.lastChecked().pages.length > 1);
        const { name, textAround } = evidence.get(question) ?? {};
        const found =
          name === undefined
            ? 'Its element was not found again, so there is no picture.'
            : `name ${quoted(name, 150)}, text around it ${quoted(textAround ?? '')}`;
        return { text: `${text}\n  ${found}`, item: { ...(item as NonNullable<typeof item>), id, name, textAround } };
      });
      const { items, text } = new Listing<(typeof entries)[number]['item']>('questions').start(
        `${countOf(open.length, 'question')} open.\n${QUOTING}`,
        entries,
      );
      const next = open[start + items.length]?.id;
      const pictures = asked.slice(0, items.length).flatMap((question) => {
        const png = evidence.get(question)?.png;
        return png ? { caption: `The element of ${question.id}, with its surroundings:`, png } : [];
      });
      const more = next === undefined ? '' : `\n\nThere is more. Call questions with {"cursor": "${next}"}.`;
      return {
        text: text.replace(/\n\nThere is more\..*$/, '') + more,
        data: { open: open.length, questions: items, nextCursor: next },
        pictures,
      };
    },
  });
}

export function answerTool(session: Session): Tool {
  const answer = z.strictObject({
    id: z.string().describe('From questions'),
    outcome: z
      .enum(['passed', 'failed'])
      .describe('"passed" if there is no barrier, and "failed" if there is one, however the question is worded'),
    note: z.string().min(1).max(500).describe('What you saw, for the person who reviews the answer'),
  });
  return defineTool({
    name: 'answer',
    description:
      'Stores your verdicts on open questions in the answers file. They count in every later check, and each report shows them as a model’s. ' +
      'A failed question becomes a finding to mend.',
    annotations: { readOnlyHint: false, destructiveHint: false },
    input: z.strictObject({
      answers: z.array(answer).min(1),
      by: z.string().max(100).optional().describe('The name of your model'),
    }),
    output: z.object({ stored: z.number(), open: z.number(), file: z.string() }),
    async run({ answers, by }, { client }) {
      const open = openQuestionsIn(session);
      const answeredBy = { kind: 'model', name: by ? `${by} in ${client}` : client } as const;
      const entries = answers.flatMap(({ id, outcome, note }, index) => {
        const question = open.find((each) => each.id === id);
        if (!question)
          throw new OptionError(
            `Answer ${index + 1} has the id of no open question, so none was stored. Call questions.`,
          );
        return openQuestionsOf(question.page, [question.finding]).map((entry) => ({
          ...entry,
          outcome,
          note,
          answeredBy,
        }));
      });
      const file = session.answersPath;
      const stored = await addAnswers(file, entries);
      await session.applyAnswers();
      const left = openQuestionsIn(session).length;
      const text = `Stored ${stored} of ${answers.length} in ${file}, as a model’s. ${countOf(left, 'question')} open. "curbcut check" uses the file if "answers" in the configuration names it.`;
      return { text, data: { stored, open: left, file } };
    },
  });
}
