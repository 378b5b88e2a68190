import { groupsByKey } from '../../../page/groups.js';
import { plainNameOf } from '../components/component.js';
import type { Project } from '../components/project.js';
import { readAll, type State } from '../tree/automaton.js';
import { contentListsIn } from '../tree/pattern.js';
import { takesAnyAttribute } from '../tree/props.js';
import { isOpaque, type Template, type TreeElement, type TreeNode } from '../tree/template.js';
import type { VNodeRecord } from './in-page/vnodes.js';
import { branchKeys } from './nodes.js';

// Vue tells the file of each tag, the props that it gave and its neighbours, but not its line.

/** These come from directives, or from tools. */
const UNWRITTEN = /^(on[A-Z:].*|key|ref|ref_(for|key)|is|innerHTML|textContent|modelValue|.*Modifiers|data-v-.*)$/;
/** The compiler or the runtime changes their values. */
const REWRITTEN = /^(class|style|src|srcset|poster|href|xlinkhref)$/;

const isDynamic = ({ name }: TreeElement): boolean => /^[Cc]omponent$/.test(name);
const settingsOf = ({ attributes }: TreeElement): TreeElement['attributes'] =>
  attributes.filter(({ kind }) => kind === 'literal' || kind === 'expression');

function hasGivenAll(tag: TreeElement, { props, key }: VNodeRecord): boolean {
  if (key !== undefined && (branchKeys.get(tag) ?? key) !== key) return false;
  const given = new Map(Object.entries(props).map(([name, value]) => [plainNameOf(name), value]));
  return settingsOf(tag).every(({ name: written, value }) => {
    const name = plainNameOf(written);
    if (!given.has(name)) return false;
    const isComparable = value !== undefined && given.get(name) !== null && !REWRITTEN.test(name);
    return !isComparable || given.get(name) === value || takesAnyAttribute(tag);
  });
}

function explainsAll(tag: TreeElement, { props }: VNodeRecord): boolean {
  const written = new Set(settingsOf(tag).map(({ name }) => plainNameOf(name)));
  const isExplained = (name: string): boolean => UNWRITTEN.test(name) || written.has(plainNameOf(name));
  return Object.keys(props).every(isExplained) || takesAnyAttribute(tag);
}

/** Among virtual nodes, each tag is one item, and the content of a slot belongs to the template that has given it. */
function patternOf(nodes: readonly TreeNode[], end: State<TreeElement>): State<TreeElement> {
  return nodes.reduceRight((next: State<TreeElement>, node) => {
    if (node.kind === 'element') return { label: node, next: [next] };
    if (node.kind === 'slot') return { next: [next, patternOf(node.fallback, next)] };
    if (node.kind !== 'block') return next;
    if (node.flow === 'loop') return repeated(node.branches, next);
    return { next: node.branches.map((branch) => patternOf(branch, next)) };
  }, end);
}

function repeated(lists: readonly TreeNode[][], end: State<TreeElement>): State<TreeElement> {
  const loop: State<TreeElement> = { next: [end] };
  for (const list of lists) loop.next.push(patternOf(list, loop));
  return loop;
}

/** The tags that each virtual node may come from. */
export class RenderedTags {
  private readonly project: Project;
  private readonly records: readonly VNodeRecord[];
  /** The template of each use of one of the project's components. */
  private readonly used = new Map<VNodeRecord | undefined, Template | undefined>();
  private readonly tags = new Map<VNodeRecord, TreeElement[]>();

  constructor(project: Project, records: readonly VNodeRecord[]) {
    this.project = project;
    this.records = records;
    const known = records.filter((record) => project.templateAt(record.file));
    for (const record of known) this.used.set(this.ownerOf(record), project.templateAt(record.file));
    const groups = groupsByKey(known, ({ file, owner, parent }) => `${file} ${owner} ${parent}`);
    // A parent comes before its children, and so does its group.
    for (const group of groups.values()) this.read(group);
  }

  tagsOf(record: VNodeRecord): TreeElement[] {
    return this.tags.get(record) ?? [];
  }

  /** The use of the component that holds a node's tag. One that is loaded on demand has a wrapper in between. */
  ownerOf({ owner }: VNodeRecord): VNodeRecord | undefined {
    const use = this.records[owner ?? -1];
    const outer = this.records[use?.owner ?? -1];
    return outer?.name === 'AsyncComponentWrapper' ? outer : use;
  }

  private read(siblings: readonly VNodeRecord[]): void {
    const { file, parent } = siblings[0] as VNodeRecord;
    const template = this.project.templateAt(file) as Template;
    const fitting = siblings.map((record) => this.fitting(template, record));
    const end: State<TreeElement> = { next: [] };
    const around = this.records[parent ?? -1];
    const starts = around
      ? this.tagsOf(around).map((tag) =>
          isOpaque(tag) ? repeated(contentListsIn(tag), end) : patternOf(tag.children, end),
        )
      : [patternOf(template.nodes, end)];
    const inOrder =
      parent === undefined ? undefined : readAll({ next: starts }, end, fitting, (tag, tags) => tags.includes(tag));
    for (const [index, record] of siblings.entries()) {
      const tags = [...new Set((inOrder ?? fitting)[index])];
      // A component may get further props from the one around it.
      const whole = tags.filter((tag) => explainsAll(tag, record));
      this.tags.set(record, whole.length > 0 ? whole : tags);
    }
  }

  private fitting({ elements }: Template, record: VNodeRecord): TreeElement[] {
    const name = plainNameOf(record.name);
    const isNamed = (tag: TreeElement): boolean => plainNameOf(tag.name) === name;
    if (!record.isComponent) {
      const named = elements.filter((tag) => (tag.isComponent ? isDynamic(tag) : isNamed(tag)));
      return named.filter((tag) => hasGivenAll(tag, record) && explainsAll(tag, record));
    }
    const uses = elements.filter((tag) => tag.isComponent && hasGivenAll(tag, record));
    const unknown = uses.filter((tag) => !this.project.templateUsedBy(tag));
    const used = this.used.get(record);
    const named = used ? uses.filter((tag) => this.project.templateUsedBy(tag) === used) : unknown.filter(isNamed);
    return named.length > 0 ? [...named, ...unknown.filter(isDynamic)] : unknown;
  }
}
