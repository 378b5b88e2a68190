import type { Container, Rule } from 'postcss';
import { escapeCss } from '../../escaping.js';
import { insertionAt, type TextEdit } from '../../source-file.js';
import type { Declaration } from '../cascade/styles.js';
import { appendedRule } from '../css/rule-text.js';
import { namesIn } from '../selectors.js';
import type { HomeSearch, StyleHome } from '../style-adapter.js';
import { type Block, blocksOf } from './blocks.js';
import { findWritten, type Match } from './match.js';
import { type DeclarationSource, declarationNodesOf, settingOf, spanOfNode, syntaxOfBlock } from './rules.js';
import { isScoped } from './selector-forms.js';

// A rule in a CSS module or in a component can't be reached by a global selector, so further styles are written beside it.

/** A rule as it is written in a block. */
interface OwnRule {
  block: Block;
  node: Rule;
  /** With its nesting undone. */
  selector: string;
  depth: number;
}

const STATES = { hover: ':hover', focus: ':focus-visible' };
const IN_STATE = { hover: /:hover$/, focus: /:focus(-visible)?$/ };

const linesOf = (declarations: Record<string, string>): string[] =>
  Object.entries(declarations).map(([property, value]) => `${property}: ${value}`);

/** In a module, a class that the page has under its own name is a global one. */
const inModule = (selector: string): string => selector.replace(/\..*/s, '');

function ruleAround({ block, start }: DeclarationSource): Rule | undefined {
  const root = syntaxOfBlock(block);
  const parent = root && declarationNodesOf(root).find((node) => spanOfNode(node).start === start)?.parent;
  return parent?.type === 'rule' ? (parent as Rule) : undefined;
}

/** Only a rule that always holds, and is for one kind of element. */
function ownRuleOf({ written: { source, setting } }: Match, served: Declaration): OwnRule | undefined {
  const node = source && !source.block.sheet.obstacle && ruleAround(source);
  const [selector, ...others] = setting.selectors;
  const isConditional = setting.preludes.some((prelude) => !prelude.startsWith('@layer'));
  if (!node || !settingOf(node as Container) || !selector || others.length > 0 || isConditional) return undefined;
  return /\*$/.test(selector) ? undefined : { block: source.block, node, selector, depth: served.depth };
}

/** Replaces the values that the rule has, and adds the rest after its last declaration. */
function setInRule({ block, node }: OwnRule, declarations: Record<string, string>): TextEdit[] {
  const { file, offset, text } = block.sheet;
  const own = node.nodes.filter((each) => each.type === 'decl');
  const last = own.at(-1) as (typeof own)[number];
  const { start, end } = spanOfNode(last);
  const separator = file.separatorAt(offset + start) ?? ' ';
  const edits: TextEdit[] = [];
  let added = '';
  for (const [property, value] of Object.entries(declarations)) {
    const line = escapeCss(`${property}: ${value}`, file);
    const old = own.findLast(({ prop }) => prop === property);
    const span = old && spanOfNode(old);
    if (span) {
      const ending = (old.important ? ' !important' : '') + (text[span.end - 1] === ';' ? ';' : '');
      edits.push({ file, start: offset + span.start, end: offset + span.end, text: line + ending });
    } else added += text[end - 1] === ';' ? `${separator}${line};` : `;${separator}${line}`;
  }
  const claim = `${offset + start} ${Object.keys(declarations)}`;
  return added ? [...edits, { file, ...insertionAt(offset + end, added), claim }] : edits;
}

const homeInRule = (rule: OwnRule): StyleHome => ({
  key: `${rule.block.sheet.id} ${spanOfNode(rule.node).start}`,
  set: (declarations) => setInRule(rule, declarations).map((edit) => ({ ...edit, needsBuild: true })),
});

const homeInNewRule = ({ sheet }: Block, selector: string): StyleHome => ({
  key: `${sheet.id} ${selector}`,
  set: (declarations) => [appendedRule(sheet, [selector], linesOf(declarations))],
});

const isLocal = ({ sheet: { entry }, written }: Match, served: Declaration): boolean =>
  written.source?.block === entry && (entry.scope !== 'global' || isScoped(served.selector));

/** Where no one value suits all the uses of a Sass variable, a rule that uses it gets a colour of its own. */
async function homeOfVariableUse({ context, lineage, rivals, colour }: HomeSearch): Promise<StyleHome | undefined> {
  const [declaration] = rivals.values();
  const match = colour && declaration && (await findWritten({ context, declaration, lineage }));
  const rule = match && /^[\w.]*\$[\w-]+$/.test(match.written.source?.value ?? '') && ownRuleOf(match, declaration);
  return rule ? homeInRule(rule) : undefined;
}

/** Before the rule's own declarations, so that those win. */
function homeAtStartOf({ block, node }: OwnRule): StyleHome {
  const { file, offset } = block.sheet;
  const start = offset + spanOfNode(node.nodes[0] ?? node).start;
  const separator = file.separatorAt(start) ?? ' ';
  const isNew = (line: string): boolean =>
    !node.some((each) => each.type === 'decl' && line.startsWith(`${each.prop}:`));
  return {
    key: `${file.facts.id} ${start}`,
    set(declarations) {
      const lines = linesOf(declarations).filter(isNew);
      const text = lines.map((line) => `${line};${separator}`).join('');
      return [{ file, ...insertionAt(start, text), claim: `${start} look`, needsBuild: true }];
    },
  };
}

/** A rule such as `.tab.active` or `.tab:first-child` may not hold for the element's like. */
const isForSome = ({ selector }: OwnRule): boolean => /[:[]|\.[\w-]+\.[\w-]+$/.test(selector);

async function ownRulesOf({ context, lineage }: HomeSearch, served: readonly Declaration[]): Promise<OwnRule[]> {
  const rules: OwnRule[] = [];
  for (const declaration of served) {
    const match = await findWritten({ context, declaration, lineage });
    const rule = match && isLocal(match, declaration) && ownRuleOf(match, declaration);
    if (rule) rules.push(rule);
  }
  return rules;
}

/** The element's own rule in a module or a component, or else a new one there. */
export async function findRuleHome(search: HomeSearch): Promise<StyleHome | undefined> {
  const { state, pseudo = '', rivals, samples, kindSelector, lineage } = search;
  const suffix = (state ? STATES[state] : '') + pseudo;
  const others = await ownRulesOf(search, samples);
  if (search.keepsLook) {
    const rule = others.find((each) => each.depth === 0 && !isForSome(each) && /(^|\s)\.[\w-]+$/.test(each.selector));
    return rule && homeAtStartOf(rule);
  }
  const ofVariable = await homeOfVariableUse(search);
  if (ofVariable) return ofVariable;
  others.sort((one, other) => one.depth - other.depth || Number(isForSome(one)) - Number(isForSome(other)));
  const rules = [...(await ownRulesOf(search, [...rivals.values()])), ...others];
  const fitsState = ({ selector }: OwnRule): boolean => !state || IN_STATE[state].test(selector);
  const exact = rules.find((rule) => rule.depth === 0 && fitsState(rule));
  if (exact) return homeInRule(exact);

  const atRest = rules.filter(({ selector }) => !/:(hover|focus|:)/.test(selector));
  const own = atRest.find(({ depth }) => depth <= (pseudo ? 1 : 0));
  if (own) return homeInNewRule(own.block, own.selector + suffix);

  // A rule there must be in the file of the element's own markup, or it would be for another component.
  const file = lineage[0]?.tag?.file;
  const around = atRest.find(
    ({ depth, selector }) => lineage[depth]?.tag?.file === file && namesIn(selector).length > 0,
  );
  if (!file) return undefined;
  if (around) {
    const subject = around.block.scope === 'module' ? inModule(kindSelector) : kindSelector;
    return homeInNewRule(around.block, `${around.selector} ${subject}${suffix}`);
  }
  const isComponent = /\.(vue|svelte|astro)$/.test(file.facts.id);
  const block = isComponent ? blocksOf(file).find(({ scope }) => scope === 'component') : undefined;
  return block && block.language !== 'sass' && !block.sheet.obstacle
    ? homeInNewRule(block, kindSelector + suffix)
    : undefined;
}
