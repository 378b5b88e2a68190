import { expect, test } from 'vitest';
import { englishOf } from '../../messages/message.js';
import { unseenIn } from '../annotate.js';
import { regressionsOf, statusOf } from './regressions.js';

const finding = { rule: 'focus-visible', message: 'Focus does not show.' };
const traced = { ...finding, identity: 'focus-visible 12', outcome: 'failed', fixes: [], finding };
const loadWith = (cases, fields = {}) => ({ untested: [], trace: { cases, hosts: [], sheetCount: 0 }, ...fields });

const cutShort = { untested: [{ rule: 'focus-visible', reason: 'The time ran out.' }] };
const skeleton = { incomplete: [{ code: 'still-loading', message: 'The page was still loading.' }] };
const noFont = { incomplete: [{ code: 'style-sheet-missing', message: 'The style sheet font.css did not load.' }] };
const noFrame = { untested: [{ rule: '*', reason: 'A frame did not load.' }] };

test.for([
  ['gone', 'a whole load', {}, {}],
  ['gone', 'a load that lacks the same sheet as the first', noFont, noFont],
  ['gone', 'a load that lacks the same frame as the first', noFrame, noFrame],
  ['unseen', 'an incomplete load', {}, skeleton],
  ['unseen', 'a load that is incomplete in another way than the first', noFont, skeleton],
  ['unseen', 'a load that lacks a frame', {}, noFrame],
  ['unseen', 'a load that left its rule untested', {}, cutShort],
  ['unseen', 'a load that cut its rule short, as the first did', cutShort, cutShort],
])('a finding is %s if it is not in %s', ([fate, , first, second]) => {
  expect(statusOf(traced, loadWith([traced], first), loadWith([], second))).toBe(fate);
});

test('a load that has become incomplete can’t show that the edits do no harm', () => {
  const regressions = regressionsOf(loadWith([]), loadWith([], skeleton), []);
  expect(regressions.map(({ id, effect }) => [id, englishOf(effect)])).toEqual([
    ['page', 'keep the page from being checked (The page was still loading.)'],
  ]);
});

test('a finding that the last load could not test remains', () => {
  const remainingAfter = (fields) =>
    unseenIn(0, loadWith([traced]), { results: [loadWith([], fields)], verified: new Map() });
  expect([remainingAfter(cutShort), remainingAfter({})]).toEqual([[finding], []]);
});
