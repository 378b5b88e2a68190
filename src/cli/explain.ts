import picocolors from 'picocolors';
import { withoutProvider } from '../audit/consult.js';
import { OptionError, ruleWithId } from '../audit/selection.js';
import { cssChecks } from '../css/checks.js';
import { type Message, msg, sentences } from '../messages/message.js';
import { paddedTo } from '../messages/width.js';
import { operatesControls } from '../page/evidence.js';
import { clickHandlerInteractive } from '../react/click-handler-interactive.js';
import { builtInRules } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { criteria } from '../standards/wcag.js';
import type { ConfigFlags } from './configuration.js';
import { describeRule, pluginRulesOf } from './rules.js';
import { EXIT, print, spoken, t, takesColour } from './terminal.js';

interface Explanation {
  id: string;
  summary: string;
  why: string;
  facts: Record<string, string | undefined>;
  examples: Record<string, string | undefined>;
}

function needsOf([need]: Rule['needs']): Message {
  if (!need || need === 'layout') return need ? 'A browser, as it reads the layout.' : '';
  if (operatesControls(need)) return msg`The ${need} probe, which "curbcut check" runs with --probes all.`;
  return msg`The ${need} probe, which "curbcut check" runs by default.`;
}

function describeCriterion(id: string): Message {
  const criterion = criteria.get(id);
  return criterion ? msg`${id} ${criterion.title} (level ${criterion.level})` : id;
}

function explainRule(id: string, pluginRules: readonly Rule[]): Explanation {
  const rule = describeRule(ruleWithId(id, [...builtInRules, clickHandlerInteractive, ...pluginRules]));
  const facts = {
    WCAG:
      rule.criteria.map((each) => t.text(describeCriterion(each))).join('; ') ||
      t('None. This is advice, and its findings are warnings.'),
    Techniques: rule.techniques.join(', '),
    'ACT rules': rule.act.join(', '),
    'CSS codes': cssChecks.flatMap((check) => (check.rule === id ? check.code : [])).join(', '),
    Presets:
      id === clickHandlerInteractive.id ? t('None. It runs in the React checker alone.') : rule.presets.join(', '),
    Options: Object.entries(rule.options)
      .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
      .join(', '),
    Needs: spoken(sentences(needsOf(rule.needs), ...rule.asks.map((topic) => withoutProvider[topic]))),
  };
  const { failed, cantTell, passed } = rule.examples;
  return { ...rule, facts, examples: { Fails: failed, 'Raises a question': cantTell, Passes: passed } };
}

function explainCode(code: string): Explanation {
  const check = cssChecks.find((each) => each.code === code);
  if (!check) {
    const codes = cssChecks.map((each) => each.code).filter((each) => each[0] === code[0]);
    throw new OptionError(msg`There is no code ${code}. They run from ${codes[0]} to ${codes.at(-1)}.`);
  }
  const facts = { Sheets: `debug.css, ${code.startsWith('E') ? 'errors' : 'warnings'}.css`, Rule: check.rule };
  return {
    id: code,
    summary: t.text(check.message),
    why: t.text(check.why),
    facts,
    examples: { Marked: check.offender, 'Not marked': check.nearMiss },
  };
}

export async function runExplain(given: string, flags: ConfigFlags): Promise<number> {
  const pluginRules = await pluginRulesOf(flags);
  const { id, summary, why, facts, examples } = /^[EW]\d+$/i.test(given)
    ? explainCode(given.toUpperCase())
    : explainRule(given, pluginRules);
  const { bold } = picocolors.createColors(takesColour(process.stdout));
  const sections = [
    `${bold(id)}: ${summary}`,
    why,
    Object.entries(facts)
      .flatMap(([title, text]) => (text ? `${bold(paddedTo(12, t(title)))}${text}` : []))
      .join('\n'),
    ...Object.entries(examples).flatMap(([title, markup]) =>
      markup ? `${bold(t(title))}\n${markup.replace(/^/gm, '  ')}` : [],
    ),
  ];
  await print(`${sections.join('\n\n')}\n`);
  return EXIT.clean;
}
