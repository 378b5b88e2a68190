import { type AtRule, type Container, type Declaration, list, type Node, type Root, type Rule } from 'postcss';
import type { Span } from '../../source-file.js';
import { parseCss } from '../cascade/sheet-syntax.js';
import type { Block } from './blocks.js';
import { formsOf } from './selector-forms.js';

/** What surrounds a declaration, with its nesting undone. */
export interface Setting {
  /** As they are written. */
  selectors: string[];
  forms: string[];
  /** The at-rules, as they are written. */
  preludes: string[];
}

/** Where a declaration is written. Offsets are in its block, and the end takes in a closing semicolon. */
export interface DeclarationSource extends Span {
  block: Block;
  property: string;
  value: string;
  valueStart: number;
}

/** A declaration of the author's sheets, or an `@apply`, whose property is `@apply`. */
export interface WrittenDeclaration {
  setting: Setting;
  property: string;
  /** As it comes out of Sass, if that could be run. */
  value: string;
  isImportant: boolean;
  /** Not set for one that a library's Sass makes. */
  source?: DeclarationSource;
}

/** What these hold is no rule of its own. */
const TEMPLATE = /^(mixin|function|keyframes|font-face|property|each|for|while)$/;

const blank = (text: string, filler: string): string => text.replace(/[^\r\n]/g, filler);

/** Hides from a CSS parser what only Sass and Less have, and moves nothing. */
function asCss({ sheet: { text }, language }: Block): string {
  if (language === 'css') return text;
  const special = /"(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*'|url\([^)]*\)|\/\*.*?\*\/|(\/\/[^\r\n]*)|([#@]\{[^{}]*\})/gs;
  return text.replace(special, (found, comment, interpolation) => {
    if (comment) return blank(found, ' ');
    return interpolation ? blank(found, '$') : found;
  });
}

const syntaxOfBlocks = new WeakMap<Block, Root | undefined>();

/** Nothing for the indented syntax of Sass, and for a syntax error. */
export function syntaxOfBlock(block: Block): Root | undefined {
  if (!syntaxOfBlocks.has(block))
    syntaxOfBlocks.set(block, block.language === 'sass' ? undefined : parseCss(asCss(block)));
  return syntaxOfBlocks.get(block);
}

export const spanOfNode = ({ source }: Node): Span => ({
  start: source?.start?.offset ?? 0,
  end: source?.end?.offset ?? 0,
});

/** Sass joins `&-foot` to its parent, so the parent's text takes the place of the sign. */
function nested(inner: readonly string[], outer: readonly string[]): string[] {
  if (outer.length === 0) return [...inner];
  return outer.flatMap((parent) =>
    inner.map((own) => (own.includes('&') ? own.replaceAll('&', () => parent) : `${parent} ${own}`)),
  );
}

/** Tailwind makes rules of two of its at-rules. */
function selectorsOf(node: Rule | AtRule): string[] | undefined {
  if (node.type === 'rule') return list.comma(node.selector);
  if (node.name === 'theme') return [':root'];
  return node.name === 'utility' ? [`.${node.params}`] : undefined;
}

const settings = new WeakMap<Container, Setting | undefined>();

function settingIn(node: Rule | AtRule): Setting | undefined {
  const outer = node.parent && settingOf(node.parent as Container);
  if (!outer || (node.type === 'atrule' && TEMPLATE.test(node.name))) return undefined;
  const own = selectorsOf(node);
  const selectors = own ? nested(own, outer.selectors) : outer.selectors;
  const prelude = node.type === 'atrule' && !own ? [`@${node.name} ${node.params}`] : [];
  let forms: string[] | undefined;
  return {
    selectors,
    preludes: [...outer.preludes, ...prelude],
    // A library's Sass makes thousands of rules, and few are asked about.
    get forms() {
      forms ??= selectors.flatMap(formsOf);
      return forms;
    },
  };
}

/** That of the declarations in a rule. Nothing in a mixin or in keyframes. */
export function settingOf(container: Container): Setting | undefined {
  if (container.type === 'root') return { selectors: [], forms: [], preludes: [] };
  if (!settings.has(container)) settings.set(container, settingIn(container as Rule | AtRule));
  return settings.get(container);
}

const IN_BRACES = /([^\s:;{}]+)(\s*:\s*|\s+)((?:[#@]\{[^}]*\}|"[^"]*"|'[^']*'|\([^()]*\)|[^;{}])*)(;?)/y;
const INDENTED = /([^\s:]+)(\s*:[ \t]*|[ \t]+)(.*?)(?=[ \t]+\/\/|;?$)(;?)/my;

/** Reads the declaration, or the `@apply`, that starts at an offset. */
export function sourceAt(block: Block, start: number): DeclarationSource | undefined {
  const pattern = block.language === 'sass' ? INDENTED : IN_BRACES;
  pattern.lastIndex = start;
  const [, property, colon = '', rest = '', semicolon] = pattern.exec(block.sheet.text) ?? [];
  if (!property) return undefined;
  const valueStart = start + property.length + colon.length;
  const end = valueStart + (semicolon ? rest.length + 1 : rest.trimEnd().length);
  return { block, start, end, property, valueStart, value: rest.replace(/\s*(!\s*important\s*)?$/i, '') };
}

/** The declarations and the `@apply` rules of a sheet, in order. */
export function declarationNodesOf(root: Root): (Declaration | AtRule)[] {
  const nodes: (Declaration | AtRule)[] = [];
  root.walk((node) => {
    if (node.type === 'decl' || (node.type === 'atrule' && node.name === 'apply')) nodes.push(node);
  });
  return nodes;
}

export function writtenOf(node: Declaration | AtRule, source?: DeclarationSource): WrittenDeclaration | undefined {
  const setting = node.parent && settingOf(node.parent as Container);
  if (!setting || setting.selectors.length === 0) return undefined;
  if (node.type === 'atrule') return { setting, property: '@apply', value: node.params, isImportant: false, source };
  const property = node.prop.startsWith('--') ? node.prop : node.prop.toLowerCase();
  return { setting, property, value: node.value.trim(), isImportant: Boolean(node.important), source };
}
