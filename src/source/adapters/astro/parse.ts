import type { SourceFile } from '../../source-file.js';
import { type Component, escapeInComponent } from '../components/component.js';
import { destructuredProps, importsIn, statementsOf } from '../components/script.js';
import { type Dialect, Template } from '../tree/template.js';
import { AstroReader } from './nodes.js';
import type { AstroCompiler } from './syntax.js';

const ASTRO: Dialect = { name: 'Astro tag', escape: escapeInComponent };

export async function parseAstro(file: SourceFile, compiler: AstroCompiler): Promise<Component> {
  const { ast } = await compiler.parse(file.text, { position: true });
  const code = ast.children?.find(({ type }) => type === 'frontmatter')?.value ?? '';
  const statements = statementsOf(code);
  const imports = importsIn(statements);
  const nodes = new AstroReader(file, imports, code.length).nodesOf(ast);
  const template = new Template(file, ASTRO, nodes, () =>
    destructuredProps(code, statements, 'Astro.props', file.text),
  );
  return { file, template, imports };
}
