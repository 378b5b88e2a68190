import { expect, test } from 'vitest';
import { narrowedTo } from './itinerary.js';

const planned = (...ids) => ids.map((id) => ({ id, task: {} }));
const itinerary = {
  origins: [{}, { name: 'Signed in' }, { viewport: { width: 375, height: 667 } }],
  tasks: new Map([
    ['0', planned('0/1', '0/10')],
    ['0/1.1', planned('0/1.1/0', '0/1.1/1')],
    ['1', planned('1/0')],
  ]),
  states: new Set(['0/1.1', '0/10.1', '0/1.1/0.1', '0/1.1/1.2', '1', '1/0.1', '2']),
  gaps: [],
};

function outline(wanted) {
  const { origins, tasks, states } = narrowedTo(itinerary, wanted);
  return [origins.length, [...tasks.values()].flat().map(({ id }) => id), [...states]];
}

test('a narrowed itinerary has the steps to the wanted states, and no others', () => {
  expect(outline([])).toEqual([1, [], []]);
  expect(outline(['0/1.1/1.2'])).toEqual([1, ['0/1', '0/1.1/1'], ['0/1.1', '0/1.1/1.2']]);
  expect(outline(['0/10.1', '1/0.1'])).toEqual([2, ['0/10', '1/0'], ['0/10.1', '1', '1/0.1']]);
});
