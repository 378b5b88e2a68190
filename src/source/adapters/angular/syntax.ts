// The parts of the output of @angular/compiler's `HtmlParser` that are read here.

export interface SourceSpan {
  start: { offset: number };
  end: { offset: number };
}

export interface AngularAttribute {
  name: string;
  value: string;
  sourceSpan: SourceSpan;
}

/** An element has `attrs`, a block `parameters`, a text `tokens`, and a message with plurals `cases`. */
export interface AngularNode {
  name?: string;
  value?: string;
  attrs?: AngularAttribute[];
  parameters?: unknown[];
  tokens?: unknown[];
  cases?: { expression: AngularNode[] }[];
  children?: AngularNode[];
  sourceSpan: SourceSpan;
  startSourceSpan?: SourceSpan;
  endSourceSpan?: SourceSpan | null;
}

export interface ParseOptions {
  tokenizeExpansionForms: boolean;
  range?: { startPos: number; startLine: number; startCol: number; endPos: number };
  escapedString?: boolean;
}

export interface AngularCompiler {
  HtmlParser: new () => {
    parse(text: string, url: string, options: ParseOptions): { rootNodes: AngularNode[]; errors: unknown[] };
  };
}
