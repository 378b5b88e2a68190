import { expect, test } from 'vitest';
import { expectTranslated } from '../../../test/harness/japanese.js';
import { builtInRules } from '../../rules/index.js';
import { everyCriterion } from '../../standards/wcag-versions.js';
import { stepsForCriteria } from './criteria.js';
import { stepsForRules } from './rules.js';

test('each criterion has steps', () => {
  expect([...everyCriterion.keys()].filter((id) => !stepsForCriteria[id]?.length)).toEqual([]);
});

test('each step has Japanese', () => {
  expectTranslated([...Object.values(stepsForCriteria).flat(), ...stepsForRules.flatMap(({ steps }) => steps)]);
});

test('the rules that have steps exist, and bear on a criterion', () => {
  const ids = builtInRules.filter(({ criteria }) => criteria.length > 0).map(({ id }) => id);
  expect(stepsForRules.flatMap(({ rules }) => rules).filter((id) => !ids.includes(id))).toEqual([]);
});
