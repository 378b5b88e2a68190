import { expect, test } from 'vitest';
import { checkedPages, codesOf } from '../harness/checked.js';

/** A group that keeps focus the first time, and from then on sends it to the element with this id. */
const groupSendingTo = (id) => `<!doctype html><html lang=en><title>Fares</title>
<main><h1>Fares</h1><div id=group role=group aria-label=Days tabindex=0 style="outline: none">
<button id=inside>Monday</button></div><button id=outside>Book</button></main>
<script>
  let visits = 0;
  group.onfocus = () => visits++ > 0 && document.getElementById('${id}').focus();
</script>`;

const pages = checkedPages(() => ({ inside: groupSendingTo('inside'), outside: groupSendingTo('outside') }), {
  probes: 'safe',
});

test('a group that hands focus on to its item needs no indicator of its own', () => {
  expect(codesOf(pages.inside)).toEqual([]);
  expect(pages.inside.findings.filter(({ rule }) => rule === 'focus-visible')).toEqual([]);
});

test('a stop that sends focus elsewhere is said to be unchecked', () => {
  expect(pages.outside.incomplete).toMatchObject([{ message: expect.stringContaining('would not take focus again') }]);
});
