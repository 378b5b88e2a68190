import type { Span } from '../../source-file.js';

// The parts of the output of Svelte 5's parser that are read here.

export interface Fragment {
  nodes: SvelteNode[];
}

export interface Expression extends Span {
  name?: string;
}

export type ValuePart = { type: 'Text'; data: string } | { type: 'ExpressionTag'; expression: Expression };

export interface SvelteAttribute extends Span {
  /** `Attribute`, `SpreadAttribute`, or a kind of directive. */
  type: string;
  name?: string;
  value?: true | ValuePart | ValuePart[];
  expression?: Expression;
}

/** Which of the optional fields it has depends on its type. */
export interface SvelteNode extends Span {
  type: string;
  name?: string;
  data?: string;
  attributes?: SvelteAttribute[];
  expression?: Expression;
  tag?: Expression;
  fragment?: Fragment;
  consequent?: Fragment;
  alternate?: Fragment | null;
  body?: Fragment;
  fallback?: Fragment;
  pending?: Fragment | null;
  then?: Fragment | null;
  catch?: Fragment | null;
}

export interface SvelteCompiler {
  parse(
    text: string,
    options: { modern: true },
  ): { fragment: Fragment; instance?: { content: Span } | null; module?: { content: Span } | null };
}
