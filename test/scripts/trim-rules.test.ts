import { expect, test } from 'vitest';
import { trimModule } from '../../scripts/build/trim-rules.js';
import { defineRule } from '../../src/rules/rule.js';

const MAKERS = {
  defineRule,
  judging: () => ({ targets: () => [], check: () => undefined }),
  styleMending: () => ({ cause: () => [], fix: () => [] }),
  asking: () => ({ asks: ['source'] }),
  weighing: () => ({ weight: 2 }),
};

const evaluated = (code: string, makers = MAKERS) =>
  new Function(...Object.keys(makers), `${code}; return rule`)(...Object.values(makers));

/** The names of the fields that are left of a rule with these properties. */
function fieldsLeft(properties: string, options: object): string[] {
  const code = `const rule = defineRule({ id: 'sample', ${properties} })`;
  const trimmed = trimModule(code, { builtInRules: [evaluated(code)], defineRule }, options);
  return Object.keys(evaluated(trimmed, { ...MAKERS, defineRule: (definition) => definition }));
}

test.each([
  ['written out', "why: 'It’s so', needs: ['layout'], targets: () => [], check() {}, cause() {}, fix() {},"],
  ['from spreads', "why: String.raw`so`, needs: ['layout'], ...judging(), ...styleMending()"],
])('a rule whose code is %s keeps the parts that a script asks for', (_, properties) => {
  expect(fieldsLeft(properties, {})).toEqual(['id', 'needs', 'targets', 'check']);
  expect(fieldsLeft(properties, { hasHelp: true })).toEqual(['id', 'why', 'needs', 'targets', 'check']);
  expect(fieldsLeft(properties, { hasFixes: true })).toEqual(['id', 'needs', 'targets', 'check', 'cause', 'fix']);
  expect(fieldsLeft(properties, { hasFixes: true, runs: () => false })).toEqual(['id', 'needs']);
});

test.each([
  ['weight: 2', 'has the field "weight"'],
  ['...weighing()', 'has the field "weight"'],
  ['...asking()', 'takes "asks" from a spread'],
])('the build fails on a rule with %s', (properties, message) => {
  expect(() => fieldsLeft(properties, { hasHelp: true, hasFixes: true })).toThrow(`The rule sample ${message}`);
});

test('the build fails on a rule that no index lists', () => {
  const code = "export const rule = defineRule({ id: 'stray' })";
  expect(() => trimModule(code, { builtInRules: [], defineRule }, {})).toThrow("stray is in no topic's index");
});
