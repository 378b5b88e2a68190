import type { IncomingMessage } from 'node:http';
import { inPageScript } from '../browser/scripts.js';
import { messageOfError } from '../messages/fields.js';
import type { Translator } from '../messages/translator.js';
import type { SaveResult } from './html/in-page/save-result.js';
import { overviewPage } from './html/overview.js';
import { questionPage } from './html/question.js';
import { css } from './html/styles/index.js';
import { nextToDo, type View } from './html/view.js';
import { describeAnswer } from './html/wording.js';
import type { LocalPages } from './local-pages.js';
import { choices, type Reply, ReplyError } from './reply.js';
import { ChangedMeanwhile, type Review } from './review.js';
import { revisionOf } from './standing.js';

export interface Site {
  review: Review;
  t: Translator;
  reportCommand: string;
  localPages: LocalPages;
}

export interface Response {
  status: number;
  headers: Record<string, string>;
  body?: string;
}

/** In bytes. It has room for the names of ten thousand pages. */
const LARGEST_REPLY = 4_000_000;

function typed(status: number, type: string, body: string): Response {
  return { status, headers: { 'content-type': `${type}; charset=utf-8` }, body };
}

export const textResponse = (status: number, text: string): Response => typed(status, 'text/plain', text);

const saveResponse = (status: number, result: SaveResult): Response =>
  typed(status, 'application/json', JSON.stringify(result));

async function replyIn(request: IncomingMessage): Promise<Reply> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= LARGEST_REPLY) chunks.push(chunk);
  }
  if (size > LARGEST_REPLY) throw new ReplyError('The note is too long.', 'note');
  const form = new URLSearchParams(Buffer.concat(chunks).toString());
  const choice = choices.find((each) => each === form.get('choice'));
  if (!choice) throw new ReplyError('This question does not take that answer. Load the page again.');
  const textOf = (name: string): string => (form.get(name) ?? '').replaceAll('\r\n', '\n').trim();
  return {
    choice,
    note: textOf('note'),
    by: textOf('by'),
    failingPages: form.getAll('page'),
    revision: textOf('revision'),
  };
}

async function save({ review, t }: Site, number: number, request: IncomingMessage): Promise<Response> {
  try {
    const reply = await replyIn(request);
    const standings = await review.save(number, reply);
    const next = reply.choice === 'withdrawn' ? `${number}` : `${nextToDo(standings, number)}?saved=${number}`;
    return saveResponse(200, { next });
  } catch (error) {
    if (error instanceof ChangedMeanwhile) {
      const problem = t(
        'Not saved, as this answer was changed elsewhere. It is now: {0}. Answer again to replace that.',
        describeAnswer(t, error.standing),
      );
      return saveResponse(409, { problem, revision: revisionOf(error.standing) });
    }
    const cause = t.text(messageOfError(error));
    if (error instanceof ReplyError) return saveResponse(400, { problem: cause, field: error.field });
    const advice = t('Your answer was not saved. Put this right, and answer again:');
    return saveResponse(500, { problem: `${advice} ${cause}` });
  }
}

async function viewOf({ review, t, reportCommand }: Site, query: URLSearchParams): Promise<View> {
  const { standings, fault } = await review.standings();
  return { review, t, reportCommand, standings, fault, saved: standings[Number(query.get('saved')) - 1] };
}

/** `path` is what follows the token: nothing for the overview, a question's number, `end`, or `page-` and a page's index. */
export async function respond(
  site: Site,
  request: IncomingMessage,
  path: string,
  query: URLSearchParams,
): Promise<Response> {
  const { review, t, localPages } = site;
  const number = /^[1-9]\d*$/.test(path) && Number(path) <= review.questions.length ? Number(path) : undefined;
  if (request.method === 'POST' && number) return save(site, number, request);
  if (request.method !== 'GET' && request.method !== 'HEAD') return { status: 405, headers: { allow: 'GET, HEAD' } };

  if (number) return typed(200, 'text/html', questionPage(await viewOf(site, query), number));
  if (path === '' || path === 'end')
    return typed(200, 'text/html', overviewPage(await viewOf(site, query), path === 'end'));
  if (path === 'review.css') return typed(200, 'text/css', css);
  if (path === 'review.js') return typed(200, 'text/javascript', inPageScript('review'));
  const page = review.pages[Number(/^page-(\d+)$/.exec(path)?.[1])];
  if (page?.file === undefined) return textResponse(404, t('The review has no such page.'));
  return { status: 302, headers: { location: await localPages.addressOf({ ...page, file: page.file }) } };
}
