import { expect, test } from 'vitest';
import { builtInRules } from '../rules/index.js';
import { rulesOffIn, switchOf } from './parameters.js';
import { counterparts } from './rule-names.js';

test.each([
  [{ disable: true }, {}, 'parameters.a11y.disable'],
  [{ test: 'off' }, {}, "parameters.a11y.test: 'off'"],
  [{ manual: true }, {}, 'parameters.a11y.manual'],
  [undefined, { manual: true }, 'globals.a11y.manual'],
  [{ disable: false, test: 'todo' }, { manual: false }, undefined],
  [null, 'manual', undefined],
])('the parameter %j with the global %j', (parameter, global, setting) => {
  expect(switchOf({ a11y: parameter }, { a11y: global })).toBe(setting);
});

const off = { id: 'label', enabled: false };

test.each([
  [{ config: { rules: [off] } }, ['label *']],
  [{ config: { rules: [off, { id: 'label', enabled: true }] } }, []],
  [{ config: { rules: [off] }, options: { rules: { label: { enabled: true }, list: off } } }, ['list *']],
  [{ config: { rules: [{ id: 'label', selector: '.own' }] } }, ['label :not(.own)']],
  [{ context: { include: 'form', exclude: '.ad' } }, ['all :is(.ad), :is(.ad) *']],
  [{ context: { exclude: [['iframe', 'p'], { fromFrames: ['iframe'] }] } }, []],
  [{ config: { rules: [null, 'label', { enabled: false }] }, options: 7, context: 'body' }, []],
])('the rules that %j turns off', (a11y, expected) => {
  expect(rulesOffIn({ a11y }).map(({ id = 'all', selector }) => `${id} ${selector}`)).toEqual(expected);
});

test('each counterpart of the addon’s rules is a rule', () => {
  const named = Object.values(counterparts).flatMap((list) => list.map(([rule]) => rule));
  expect(builtInRules.map(({ id }) => id)).toEqual(expect.arrayContaining(named));
});
