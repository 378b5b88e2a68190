import { expect, test } from 'vitest';
import { affectedGroups, groupsAffectedBy } from './affected.js';
import { criteria } from './wcag.js';

test('the groups cover the criteria of WCAG 2.2, and name no other', () => {
  expect(new Set(affectedGroups.flatMap((group) => [...group.criteria]))).toEqual(new Set(criteria.keys()));
});

test.each([
  [['1.2.2'], ['deaf']],
  [
    ['1.4.3', '1.4.11'],
    ['low-vision', 'colour-blind'],
  ],
  [[], []],
])('a failure of %j affects %j', (ids, groups) => {
  expect(groupsAffectedBy(ids).map(({ id }) => id)).toEqual(groups);
});
