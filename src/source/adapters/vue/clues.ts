import { plainNameOf } from '../components/component.js';
import { type ClueSearch, NO_TAG } from '../components/framework.js';
import type { Project } from '../components/project.js';
import type { Clue } from '../tree/matcher.js';
import type { PageNode } from '../tree/page-node.js';
import { takesAnyAttribute } from '../tree/props.js';
import { isOpaque, type Template, type TreeElement } from '../tree/template.js';
import type { VueLevel } from './in-page/mark.js';
import { branchKeys } from './nodes.js';

// Vue tells the file of each tag and the props that it gave, but not its line.

/** These come from directives, or from tools. */
const UNWRITTEN = /^(on[A-Z:].*|key|ref|ref_(for|key)|is|innerHTML|textContent|data-v-.*)$/;
/** The compiler or the runtime changes their values. */
const REWRITTEN = /^(class|style|src|srcset|poster|href|xlinkhref)$/;

const isDynamic = ({ name }: TreeElement): boolean => /^[Cc]omponent$/.test(name);

function gives(tag: TreeElement, { props, key }: VueLevel): boolean {
  const hasOwnKey = tag.attributes.some(({ name }) => name === 'key');
  if (key !== undefined && !hasOwnKey && (branchKeys.get(tag) ?? key) !== key) return false;
  const given = new Map(Object.entries(props).map(([name, value]) => [plainNameOf(name), value]));
  const settings = tag.attributes.filter(({ kind }) => kind === 'literal' || kind === 'expression');
  const isOpen = takesAnyAttribute(tag);
  for (const { name: written, value } of settings) {
    const name = plainNameOf(written);
    if (!given.has(name)) return false;
    const isComparable = value !== undefined && given.get(name) !== null && !REWRITTEN.test(name);
    if (isComparable && !isOpen && given.get(name) !== value) return false;
  }
  const written = new Set(settings.map(({ name }) => plainNameOf(name)));
  const isExplained = (name: string): boolean => UNWRITTEN.test(name) || written.has(plainNameOf(name));
  return isOpen || Boolean(tag.isComponent) || Object.keys(props).every(isExplained);
}

/** The tags of a template that may be this use of a component. `used` is not set for a library's. */
function usesIn(project: Project, holder: Template, level: VueLevel, used?: Template): TreeElement[] {
  const fitting = holder.elements.filter((tag) => tag.isComponent && gives(tag, level));
  const unknown = fitting.filter((tag) => !project.templateUsedBy(tag));
  const named = used
    ? fitting.filter((tag) => project.templateUsedBy(tag) === used)
    : unknown.filter(({ name }) => plainNameOf(name) === plainNameOf(level.name));
  return named.length > 0 ? [...named, ...unknown.filter(isDynamic)] : unknown;
}

function clueOf(project: Project, node: PageNode, levels: readonly VueLevel[]): Clue {
  const templates = levels.map(({ file }) => project.templateAt(file));
  const first = levels.findIndex(({ file }) => file !== undefined && !file.includes('node_modules'));
  const [own, template] = [levels[first], templates[first]];
  if (!own || !template) return NO_TAG;
  const uses = levels.slice(first + 1).map((level, step) => {
    const holder = templates[first + step + 1];
    return new Set(holder ? usesIn(project, holder, level, templates[first + step]) : []);
  });
  if (first === 0) {
    const tags = template.elements.filter((tag) => (!tag.isComponent || isDynamic(tag)) && gives(tag, own));
    return { tags: new Set(tags), uses };
  }
  const tags = usesIn(project, template, own);
  return { tags: new Set(tags.filter((tag) => isOpaque(tag) || tag.rendersAs === node.name)), uses };
}

export function vueCluesOf({ project, nodes, marks }: ClueSearch): Map<PageNode, Clue> {
  const clues = new Map<PageNode, Clue>();
  const inRawMarkup = new Set<PageNode | undefined>();
  for (const node of nodes) {
    const mark = marks.get(node);
    if (mark?.framework === 'vue') {
      clues.set(node, clueOf(project, node, mark.levels));
      if (mark.levels[0] && 'innerHTML' in mark.levels[0].props) inRawMarkup.add(node);
    } else if (inRawMarkup.has(node.parent)) {
      clues.set(node, NO_TAG);
      inRawMarkup.add(node);
    }
  }
  return clues;
}
