import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Answer, Answers, type AnswersFile, identityOfQuestion, isByModel } from '../audit/answers.js';
import type { Finding } from '../audit/finding.js';
import { OptionError } from '../audit/selection.js';
import { maskUrlSecrets } from '../audit/url-secrets.js';
import { causeOf } from '../browser/page-error.js';
import type { Settings } from '../config/check-options.js';
import { readJson } from '../config/json-file.js';
import { coded } from '../messages/coded.js';
import { figure } from '../messages/counted.js';
import { published } from '../messages/fields.js';
import { msg, sentences } from '../messages/message.js';
import { builtInRules } from '../rules/index.js';
import { writeOutput } from '../source/write-file.js';
import type { PageReport } from './report.js';

/** An entry for a person to fill in. */
export interface OpenQuestion extends Answer {
  question: string;
  /** The first page that it came up on. */
  seenOn?: string;
}

type Named = Pick<PageReport, 'url' | 'file' | 'story'>;

/** All the stories of a built Storybook have one file, and differ in this. */
export const storyQueryOf = ({ url, story }: Named): string => (story ? url.slice(url.indexOf('?')) : '');

/** What an answer calls a page. It is the same on another host or port. */
export function pageNameOf(page: Named): string {
  const { url, file } = page;
  if (file !== undefined) return file + storyQueryOf(page);
  if (!URL.canParse(url)) return url;
  const { pathname, search, hash } = new URL(url);
  return pathname + search + (/^#[!/]/.test(hash) ? hash : '');
}

async function read(path: string, mayBeMissing: boolean): Promise<AnswersFile> {
  const file = (await readJson(path)) as AnswersFile | undefined;
  if (file === undefined && !mayBeMissing)
    throw new OptionError(
      sentences(
        msg`There is no answers file ${path}, or it is empty.`,
        coded('write-answers', 'The option "updateAnswers" writes one.'),
      ),
    );
  return file === undefined ? { formatVersion: 1, answers: [] } : file;
}

/** For the commands that write answers, where none is named. */
export const DEFAULT_ANSWERS = 'curbcut-answers.json';

export async function loadAnswers(given: string | AnswersFile | undefined, mayBeMissing = false): Promise<Answers> {
  return typeof given === 'string' ? new Answers(await read(given, mayBeMissing), given) : new Answers(given);
}

/** A question about a page as a whole has one fingerprint on every page, so its answer names the page. */
export function openQuestionsOf(page: Named, findings: readonly Finding[]): OpenQuestion[] {
  const name = pageNameOf(page);
  const aboutPages = new Set(builtInRules.filter(({ scope }) => scope === 'page').map(({ id }) => id));
  return findings
    .filter(({ outcome }) => outcome === 'cantTell')
    .map(({ rule, message, html, fingerprint }) => ({
      rule,
      question: message,
      html,
      ...(aboutPages.has(rule) ? { page: name } : { seenOn: name }),
      fingerprint,
      outcome: null,
      note: '',
    }));
}

const keyOf = (answer: Answer): string => `${identityOfQuestion(answer)} ${maskUrlSecrets(answer.page ?? '')}`;

async function write(path: string, file: AnswersFile): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeOutput(path, `${JSON.stringify(file, null, 2)}\n`);
  } catch (error) {
    throw new OptionError(msg`The questions can’t be written to ${path}: ${causeOf(error)}`);
  }
}

/** Fills in the open questions of the file, and adds those that it lacks. An answer that it has is never replaced. Gives the number stored. */
export async function addAnswers(path: string, given: readonly Answer[]): Promise<number> {
  const file = await read(path, true);
  new Answers(file, path);
  const answers = [...file.answers];
  let count = 0;
  for (const answer of given) {
    const index = answers.findIndex((each) => keyOf(each) === keyOf(answer));
    if (answers[index]?.outcome) continue;
    answers[index < 0 ? answers.length : index] = { ...answers[index], ...answer };
    count++;
  }
  await write(path, { ...file, answers });
  return count;
}

/** The fields of an entry that make up the verdict. The others tell what it is about, or are the user's own. */
function verdictIn({ outcome, inapplicable, note, answeredBy, answeredAt }: Answer): Omit<Answer, 'fingerprint'> {
  return { outcome, inapplicable, note, answeredBy, answeredAt };
}

/** Someone else's verdict stays in the entry, under `replaces`. */
function replaced(old: Answer, given: Answer): Answer {
  const isOwn = isByModel(old) === isByModel(given) && old.answeredBy?.name === given.answeredBy?.name;
  return { ...old, ...given, ...verdictIn(given), ...(old.outcome && !isOwn && { replaces: verdictIn(old) }) };
}

/**
 * Stores answers in place of those with the same fingerprint and page. `decide` gets the answers as they are in the file
 * now, and may throw to leave it alone. Gives the answers as they are afterwards.
 */
export async function replaceAnswers(path: string, decide: (current: Answers) => Answer[]): Promise<Answers> {
  const exactKeyOf = ({ fingerprint, page }: Answer): string => `${fingerprint.trim()} ${page ?? ''}`;
  const file = await read(path, true);
  const given = new Map<string, Answer>();
  for (const answer of decide(new Answers(file, path)))
    if (!given.has(exactKeyOf(answer))) given.set(exactKeyOf(answer), answer);
  const known = new Set(file.answers.map(exactKeyOf));
  const kept = file.answers.map((old) => {
    const answer = given.get(exactKeyOf(old));
    return answer ? replaced(old, answer) : old;
  });
  const added = [...given.values()].filter((answer) => !known.has(exactKeyOf(answer)));
  const changed = { ...file, answers: kept.concat(added) };
  const answers = new Answers(changed, path);
  await write(path, changed);
  return answers;
}

/** Adds the questions that the file lacks, and gives their number. All that it holds stays as it is. */
async function addQuestions(path: string, questions: readonly OpenQuestion[]): Promise<number> {
  const file = await read(path, true);
  // It may have been edited during the run.
  new Answers(file, path);
  const known = new Set(file.answers.map(keyOf));
  const added: OpenQuestion[] = [];
  for (const question of questions) {
    if (!known.has(keyOf(question))) added.push(question);
    known.add(keyOf(question));
  }
  if (existsSync(path) && added.length === 0 && file.answers.length > 0) return 0;
  await write(path, { ...file, answers: file.answers.concat(added) });
  return added.length;
}

export async function noteQuestions(settings: Settings, questions: () => OpenQuestion[]): Promise<void> {
  const { answers, updateAnswers, onMessage } = settings;
  if (!updateAnswers || typeof answers !== 'string') return;
  const count = await addQuestions(answers, questions());
  const added =
    count === 1 ? msg`Added ${count} question to ${answers}.` : msg`Added ${figure(count)} questions to ${answers}.`;
  const advice = count > 0 && 'Set each "outcome" to "passed" if there is no barrier, or to "failed".';
  onMessage(published(sentences(added, advice)));
}
