// The build's one change to source. A script is parsed anew in each page, so it carries only what it uses of the rules.
import { readFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { parse } from '@babel/parser';
import MagicString from 'magic-string';

/** Each field of a rule, by the part that it belongs to. The facts choose a rule, and list it as untested. */
const FIELDS = {
  facts: ['id', 'criteria', 'recommended', 'isManual', 'needs', 'uses', 'judges', 'asks', 'scope', 'options'],
  help: ['summary', 'why', 'examples', 'techniques', 'act'],
  check: ['targets', 'check'],
  fix: ['cause', 'fix'],
};

/** A rule spreads the results of these for a cause and a fix alone. Any other spread is part of its check. */
const FIX_MAKERS = ['textContrastMending', 'styleMending'];

/** A call of these only makes a value, so the bundler may drop a constant that only trimmed code has used. */
const PURE_MAKERS = [
  ...['pageFact', 'elementFact', 'inheritedFact', 'closestFact', 'treeFact'],
  ...['defineRule', 'words', 'Vocabulary', 'Map', 'Set'],
];

function partOfField(field, id) {
  const part = Object.keys(FIELDS).find((name) => FIELDS[name].includes(field));
  if (!part) throw new Error(`The rule ${id} has the field "${field}". Add it to FIELDS in trim-rules.js.`);
  return part;
}

function partOfProperty(property, id) {
  if (property.type !== 'SpreadElement') return partOfField(property.key.name, id);
  return FIX_MAKERS.includes(property.argument.callee?.name) ? 'fix' : 'check';
}

/** A spread is kept or dropped whole, so all that it gives has to be known, and has to be code. */
function checkSpreads(rule, properties, defineRule) {
  const written = properties.flatMap(({ key }) => key?.name ?? []);
  const withoutSpreads = defineRule(Object.fromEntries(written.map((field) => [field, rule[field]])));
  for (const [field, value] of Object.entries(rule)) {
    const isCode = ['check', 'fix'].includes(partOfField(field, rule.id));
    if (!isCode && !isDeepStrictEqual(value, withoutSpreads[field]))
      throw new Error(`The rule ${rule.id} takes "${field}" from a spread. Write it in the rule itself.`);
  }
}

/** The calls that give the constants of a module their values. */
function constantCallsIn(code) {
  const { body } = parse(code, { sourceType: 'module', plugins: ['typescript'], attachComment: false }).program;
  return body
    .flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .map(({ init }) => init)
    .filter((value) => value?.type === 'CallExpression' || value?.type === 'NewExpression');
}

/**
 * The code of one module, with the rules in it trimmed. They lose their help unless `hasHelp`, and their fixes unless
 * `hasFixes`. A rule that `runs` refuses loses its check and its fix.
 */
export function trimModule(code, { builtInRules, defineRule }, { runs = () => true, hasHelp, hasFixes }) {
  const source = new MagicString(code);
  for (const call of constantCallsIn(code)) {
    if (PURE_MAKERS.includes(call.callee.name)) source.prependLeft(call.start, '/* @__PURE__ */ ');
    if (call.callee.name !== 'defineRule') continue;

    const [{ properties, end }] = call.arguments;
    const id = properties.find(({ key }) => key?.name === 'id')?.value.value;
    const rule = builtInRules.find((each) => each.id === id);
    if (!rule) throw new Error(`The rule ${id} is in no topic's index.`);
    checkSpreads(rule, properties, defineRule);

    const isKept = { facts: true, help: hasHelp, check: runs(rule), fix: hasFixes && runs(rule) };
    for (const [index, property] of properties.entries()) {
      // The comma goes too, up to the next property or the closing brace.
      if (!isKept[partOfProperty(property, id)]) source.remove(property.start, properties[index + 1]?.start ?? end - 1);
    }
  }
  return source.toString();
}

/** An esbuild plugin. `engine` has the `builtInRules` and the `defineRule` of the source as it is. */
export function trimRules(engine, options) {
  const load = async ({ path }) => ({
    contents: trimModule(await readFile(path, 'utf8'), engine, options),
    loader: 'ts',
  });
  return {
    name: 'trim rules',
    setup: (build) => build.onLoad({ filter: /[\\/]src[\\/](rules|page|standards)[\\/].*\.ts$/ }, load),
  };
}
