import type { SourceFile, Span } from '../../source-file.js';

// What a template says, in the same terms for each language that writes its tags as HTML does.

export interface TreeAttribute extends Span {
  /** A directive, such as a handler or a condition, gives no attribute a value. */
  kind: 'literal' | 'expression' | 'spread' | 'directive';
  /** The attribute or the prop that it sets, so `alt` for `:alt`. A directive's is as it is written. */
  name: string;
  /** Of a literal, with its character references decoded. */
  value?: string;
  /** Of a literal's value, without the quotes. */
  valueSpan?: Span;
  /** Of a spread, or of a value that is one expression. */
  code?: string;
  /** The literal parts of a value that also has expressions. */
  pieces?: string[];
  /** It is no literal, and yet the same in each rendering. */
  isFixed?: boolean;
}

export interface TreeElement extends Span {
  kind: 'element';
  /** As it is written. */
  name: string;
  startTag: Span;
  endTag?: Span;
  attributes: TreeAttribute[];
  children: TreeNode[];
  /** The tag makes no element itself. Its component's template, or a library, renders in its place. */
  isComponent?: boolean;
  /** For a library's component that passes its attributes and its content to one element: that element's name, or `*`. */
  rendersAs?: string;
  /** The element is on the page, and a component renders inside it. */
  isHost?: boolean;
  /** The attribute that gives it its content, such as `v-html`. */
  contentFrom?: string;
  /** It can't get a parent or a neighbour, or be removed, as with an element that has `v-if`. */
  isPinned?: boolean;
}

export interface TreeText {
  kind: 'text';
  text: string;
}

/** An expression among the content. */
export interface TreeCode {
  kind: 'code';
  code: string;
  /** It may render elements, and not only text. */
  givesMarkup?: boolean;
}

/** Where a component shows the content of its use. The name of the default slot is empty. */
export interface TreeSlot {
  kind: 'slot';
  name: string;
  fallback: TreeNode[];
}

export interface TreeBlock {
  kind: 'block';
  /** A choice renders one of its branches, and a loop each any number of times. What is detached renders elsewhere. */
  flow: 'choice' | 'loop' | 'detached';
  /** A condition with no alternative has an empty branch. */
  branches: TreeNode[][];
  /** Among the content of a component's use: the slot that it fills. */
  slot?: string;
}

export type TreeNode = TreeElement | TreeText | TreeCode | TreeSlot | TreeBlock;

/** How one language is written. */
export interface Dialect {
  /** What messages call one of its tags, such as "Vue tag". */
  name: string;
  /** For text, or with a `quote` for an attribute's value. */
  escape(text: string, file: SourceFile, quote?: string): string;
  /** What can't be written in it, nor replaced, as in a template that is a string of a script. */
  unwritable?: RegExp;
  /** The spelling of a component's prop, where it has several. */
  spellingOfProp?(name: string): string;
}

/** What the names in a template stand for. */
export interface TemplateProps {
  /** The props that its component takes, by the expression that stands for each. */
  byCode: ReadonlyMap<string, string>;
  /** The expression that holds the attributes that are not props. */
  restCode?: string;
  /** Those attributes land on its one outermost tag. */
  fallsThrough?: boolean;
  /** The names whose values are the same in each rendering. */
  constants?: ReadonlySet<string>;
}

/** The component renders in its place, and the tag tells nothing of the elements. */
export const isOpaque = ({ isComponent, rendersAs }: TreeElement): boolean => Boolean(isComponent) && !rendersAs;

/** The lists of nodes that are directly in a node. */
export function listsIn(node: TreeNode): TreeNode[][] {
  if (node.kind === 'element') return [node.children];
  if (node.kind === 'block') return node.branches;
  return node.kind === 'slot' ? [node.fallback] : [];
}

/** At any depth, in the order of the source. */
export function* nodesIn(nodes: readonly TreeNode[]): Generator<TreeNode> {
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    pending.push(...listsIn(node).flat().reverse());
  }
}

const parents = new WeakMap<TreeNode, TreeNode>();
const templates = new WeakMap<TreeNode, Template>();

export const templateOf = (node: TreeNode): Template => templates.get(node) as Template;

/** From the nearest on. */
export function ancestorsOf(node: TreeNode): TreeNode[] {
  const ancestors: TreeNode[] = [];
  for (let above = parents.get(node); above; above = parents.get(above)) ancestors.push(above);
  return ancestors;
}

/** The markup of one component, layout or page, in one version of its file. */
export class Template {
  readonly file: SourceFile;
  readonly dialect: Dialect;
  readonly nodes: TreeNode[];
  readonly elements: TreeElement[] = [];
  private readonly readProps: () => TemplateProps;
  private knownProps: TemplateProps | undefined;

  constructor(
    file: SourceFile,
    dialect: Dialect,
    nodes: TreeNode[],
    readProps = (): TemplateProps => ({ byCode: new Map() }),
  ) {
    this.file = file;
    this.dialect = dialect;
    this.nodes = nodes;
    this.readProps = readProps;
    for (const node of nodesIn(nodes)) {
      templates.set(node, this);
      for (const child of listsIn(node).flat()) parents.set(child, node);
      if (node.kind === 'element') this.elements.push(node);
    }
  }

  /** Read on demand, as it takes parsing the component's script. */
  get props(): TemplateProps {
    this.knownProps ??= this.readProps();
    return this.knownProps;
  }
}
