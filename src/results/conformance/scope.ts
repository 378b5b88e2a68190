import { OptionError } from '../../audit/selection.js';
import { coded } from '../../messages/coded.js';
import { msg, sentences } from '../../messages/message.js';
import { builtInRules } from '../../rules/index.js';
import type { Rule } from '../../rules/rule.js';
import { distance } from '../../rules/spelling.js';
import { techniques } from '../../standards/techniques.js';
import { type Level, levels } from '../../standards/wcag-levels.js';
import {
  criteriaIn,
  everyCriterion,
  firstVersionOf,
  PARSING,
  type Version,
  versions,
} from '../../standards/wcag-versions.js';

export interface ScopeOptions {
  /** `A`, `AA` or `AAA`. It is `AA` if nothing else is asked for. */
  level?: string;
  /** Such as `1.1.1`. */
  criterion?: string;
  /** Such as `H37`. */
  technique?: string;
  /** `2.0`, `2.1` or `2.2`, which is the default. */
  wcag?: string | number;
}

/** What is asked: exactly one of a level, a criterion and a technique. */
export interface Asked {
  wcag: Version;
  level?: Level;
  criterion?: string;
  technique?: string;
}

export interface Scope {
  asked: Asked;
  criteria: string[];
  rules: Rule[];
}

const numberIn = (id: string): number => (id.match(/\d+/g) ?? []).reduce((sum, part) => sum * 100 + Number(part), 0);

/** By edits, and among equals by how far apart the numbers are. */
function nearest(given: string, ids: readonly string[], textOf = (id: string): string => id): string {
  const text = given.slice(0, 80).toLowerCase();
  const costs = ids.map((id) => ({
    id,
    edits: distance(text, textOf(id).toLowerCase()),
    gap: Math.abs(numberIn(id) - numberIn(text)),
  }));
  return costs.sort((first, second) => first.edits - second.edits || first.gap - second.gap)[0]?.id as string;
}

function versionOf(given: string | number): Version {
  const text = String(given)
    .trim()
    .replace(/^wcag\s*/i, '')
    .replace(/^2$/, '2.0');
  if (versions.includes(text as Version)) return text as Version;
  const meant = nearest(text, versions);
  throw new OptionError(msg`There is no WCAG "${given}". Did you mean "${meant}"? The versions are ${versions}.`);
}

function levelOf(given: string): Level {
  const text = given.trim().toUpperCase();
  if (levels.includes(text as Level)) return text as Level;
  const meant = levels[Number(text) - 1] ?? nearest(text, levels);
  throw new OptionError(msg`There is no level "${given}". Did you mean "${meant}"? The levels are ${levels}.`);
}

function criterionOf(given: string, version: Version): string {
  const id = given.trim().replace(/^SC\s*/i, '');
  const known = criteriaIn(version);
  if (known.includes(id)) return id;
  const titleOf = (each: string): string => everyCriterion.get(each)?.title ?? '';
  if (id === PARSING)
    throw new OptionError(
      sentences(
        msg`WCAG ${version} dropped ${id} Parsing.`,
        coded('ask-for-wcag-2.0', 'Ask for it with the option wcag: "2.0".'),
      ),
    );
  if (everyCriterion.has(id)) {
    throw new OptionError(
      msg`WCAG ${version} has no criterion ${id}. ${titleOf(id)} came with WCAG ${firstVersionOf(id)}.`,
    );
  }
  const byTitle = (): string =>
    known.find((each) => titleOf(each).toLowerCase().includes(id.toLowerCase())) ?? nearest(id, known, titleOf);
  const meant = /\d/.test(id) ? nearest(/\d[\d.,]*/.exec(id)?.[0] ?? id, known) : byTitle();
  throw new OptionError(msg`There is no criterion "${given}". Did you mean "${meant}" (${titleOf(meant)})?`);
}

function techniqueOf(given: string): string {
  const id = given.trim().toUpperCase();
  if (techniques.has(id)) return id;
  const known = [...techniques.keys()];
  const meant = nearest(id, known);
  throw new OptionError(
    msg`There is no technique "${given}" that Curbcut answers for. Did you mean "${meant}" (${techniques.get(meant)?.summary})? It answers for ${known}.`,
  );
}

/** The techniques of a rule that help to meet a criterion. */
export function techniquesFor(rule: Rule, criterion: string): string[] {
  return rule.techniques.filter((id) => (techniques.get(id)?.criteria ?? rule.criteria).includes(criterion));
}

/** A report on a product asks for each criterion once a page. */
const rulesByCriterion = new Map<string, Rule[]>();

/** The rules of a criterion, and the advice that tests one of its techniques. */
export function rulesFor(criterion: string): Rule[] {
  const isParsing = criterion === PARSING;
  const bearsOnIt = (rule: Rule): boolean =>
    rule.criteria.includes(criterion) ||
    ((isParsing || rule.criteria.length === 0) && techniquesFor(rule, criterion).length > 0);
  const rules = rulesByCriterion.get(criterion) ?? builtInRules.filter(bearsOnIt);
  rulesByCriterion.set(criterion, rules);
  return rules;
}

/** Refuses a wrong call before any page is loaded. */
export function scopeOf(options: ScopeOptions): Scope {
  const kinds = (['level', 'criterion', 'technique'] as const).filter((kind) => options[kind] !== undefined);
  const [one, ...others] = kinds;
  if (others.length > 0)
    throw new OptionError(msg`Ask for one thing at a time, not for a ${one} and a ${others.join(' and a ')}.`);
  const wcag = versionOf(options.wcag ?? '2.2');
  if (options.technique !== undefined) {
    const technique = techniqueOf(String(options.technique));
    const rules = builtInRules.filter((rule) => rule.techniques.includes(technique));
    return { asked: { wcag, technique }, criteria: techniques.get(technique)?.criteria ?? [], rules };
  }
  if (options.criterion !== undefined) {
    const criterion = criterionOf(String(options.criterion), wcag);
    return { asked: { wcag, criterion }, criteria: [criterion], rules: rulesFor(criterion) };
  }
  const level = levelOf(String(options.level ?? 'AA'));
  const included = levels.slice(0, levels.indexOf(level) + 1);
  const criteria = criteriaIn(wcag).filter((id) => included.includes(everyCriterion.get(id)?.level as Level));
  return { asked: { wcag, level }, criteria, rules: [...new Set(criteria.flatMap(rulesFor))] };
}
