import { readFile } from 'node:fs/promises';
import { parse } from 'acorn';
import { transform } from 'esbuild';
import MagicString from 'magic-string';

const HELP = ['summary', 'why', 'examples', 'techniques', 'act'];
const MENDING = ['cause', 'fix'];
/** Their values depend on no other module. */
const FACTS = ['id', 'criteria', 'recommended', 'isManual', 'needs', 'uses', 'asks', 'scope', 'options'];

const isCall = (node) => node?.type === 'CallExpression' || node?.type === 'NewExpression';

/**
 * A script that is sent to a page is parsed there each time, so this leaves out of its rules what it has no use for:
 * the help, unless `hasHelp`, the fixes, unless `hasFixes`, and the code of each rule that `runs` refuses. Such a rule keeps the facts by which it is
 * chosen and listed as untested.
 */
export function trimRules(rules, { runs = () => true, hasHelp = false, hasFixes = false }) {
  const byId = new Map(rules.map((rule) => [rule.id, rule]));

  function trim(source, { arguments: [{ properties }] }) {
    const rule = byId.get(properties.find(({ key }) => key?.name === 'id').value.value);
    const isKept = (name) => {
      if (!hasFixes && MENDING.includes(name)) return false;
      if (hasHelp && HELP.includes(name)) return true;
      return !rule || runs(rule) ? !HELP.includes(name) : FACTS.includes(name);
    };
    for (const [index, { key, argument, start, end }] of properties.entries()) {
      // A spread such as `...textContrastMending()` gives a cause and a fix.
      if (!isKept(argument?.callee?.name?.endsWith('Mending') ? 'fix' : key?.name))
        source.remove(start, properties[index + 1]?.start ?? end);
    }
  }

  async function load({ path }) {
    const { code } = await transform(await readFile(path, 'utf8'), { loader: 'ts', target: 'es2022' });
    const source = new MagicString(code);
    for (const statement of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
      for (const { init } of (statement.declaration ?? statement).declarations ?? []) {
        // The constants of these modules are tables and facts, so one that nothing uses can go.
        if (isCall(init)) source.prependLeft(init.start, '/* @__PURE__ */ ');
        if (init?.callee?.name === 'defineRule') trim(source, init);
      }
    }
    return { contents: source.toString(), loader: 'js' };
  }

  return {
    name: 'trim rules',
    setup: (build) => build.onLoad({ filter: /[\\/]src[\\/](rules|page|standards)[\\/].*\.ts$/ }, load),
  };
}
