// The parts of the output of @astrojs/compiler that are read here.

/** Both are from 1. */
export interface Point {
  line: number;
  column: number;
}

export interface AstroAttribute {
  kind: 'quoted' | 'empty' | 'expression' | 'spread' | 'shorthand' | 'template-literal';
  /** Of a spread or a shorthand, its code. */
  name: string;
  value: string;
}

export interface AstroNode {
  type: string;
  name?: string;
  value?: string;
  attributes?: AstroAttribute[];
  children?: AstroNode[];
  position?: { start?: Point; end?: Point };
}

export interface AstroCompiler {
  parse(text: string, options: { position: true }): Promise<{ ast: AstroNode }>;
}
