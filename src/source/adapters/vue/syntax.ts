// The parts of the output of vue/compiler-sfc that are read here.

export interface Located {
  loc: { start: { offset: number }; end: { offset: number } };
}

interface Expression {
  content: string;
  isStatic: boolean;
}

/** The numbers are those of `NodeTypes` and `ElementTypes` in @vue/compiler-core, which compiled code relies on. */
export const ELEMENT = 1;
export const TEXT = 2;
export const INTERPOLATION = 5;
export const ATTRIBUTE = 6;
export const DIRECTIVE = 7;
export const COMPONENT_TAG = 1;

export interface VueAttribute extends Located {
  type: typeof ATTRIBUTE;
  name: string;
  value?: { content: string };
}

export interface VueDirective extends Located {
  type: typeof DIRECTIVE;
  /** Such as `bind` or `if`. */
  name: string;
  arg?: Expression;
  exp?: Expression;
}

export interface VueElement extends Located {
  type: typeof ELEMENT;
  tag: string;
  tagType: number;
  props: (VueAttribute | VueDirective)[];
  children: VueNode[];
}

export type VueNode =
  | VueElement
  | { type: typeof TEXT; content: string }
  | { type: typeof INTERPOLATION; content: Expression }
  | { type: 3 };

interface VueBlock extends Located {
  content: string;
  lang?: string;
}

export interface Descriptor {
  template: (VueBlock & { ast?: { children: VueNode[] } }) | null;
  script: VueBlock | null;
  scriptSetup: VueBlock | null;
}

export interface VueCompiler {
  parse(text: string, options: { filename: string; sourceMap: false }): { descriptor: Descriptor; errors: unknown[] };
  compileScript(
    descriptor: Descriptor,
    options: { id: string; sourceMap: false },
  ): { bindings?: Record<string, unknown> };
}
