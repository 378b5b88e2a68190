import type { SourceFile } from '../../source-file.js';
import { type Component, escapeInComponent } from '../components/component.js';
import { constantsIn, importsIn, memberProps, statementsOf } from '../components/script.js';
import { type Dialect, Template, type TemplateProps, type TreeNode } from '../tree/template.js';
import { nodesOf, spanOf } from './nodes.js';
import type { Descriptor, VueCompiler } from './syntax.js';

const VUE: Dialect = {
  name: 'Vue tag',
  escape: escapeInComponent,
  spellingOfProp: (name) => name.replace(/\B[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
};

function declaredProps(compiler: VueCompiler, descriptor: Descriptor): string[] {
  try {
    const { bindings = {} } = compiler.compileScript(descriptor, { id: 'props', sourceMap: false });
    return Object.keys(bindings).filter((name) => bindings[name] === 'props');
  } catch {
    // It has no script, or one whose types can't be followed.
    return [];
  }
}

function hasOneRoot(nodes: readonly TreeNode[]): boolean {
  const [root, ...others] = nodes.filter((node) => node.kind !== 'text' || node.text.trim() !== '');
  if (others.length > 0) return false;
  if (root?.kind !== 'block') return root === undefined || root.kind === 'element';
  return root.flow === 'choice' && root.branches.every(hasOneRoot);
}

/** Nothing for a file with errors. A template in another language, such as Pug, counts as empty. */
export function parseVue(file: SourceFile, compiler: VueCompiler): Component | undefined {
  const { descriptor, errors } = compiler.parse(file.text, { filename: file.facts.id, sourceMap: false });
  if (errors.length > 0) return undefined;
  const { template, script, scriptSetup } = descriptor;
  const code = `${script?.content ?? ''}\n${scriptSetup?.content ?? ''}`;
  const statements = statementsOf(code);
  const isHtml = (template?.lang ?? 'html') === 'html';
  const nodes = isHtml ? nodesOf(template?.ast?.children ?? [], file.text) : [];

  function readProps(): TemplateProps {
    const declared = declaredProps(compiler, descriptor).map((name): [string, string] => [name, name]);
    return {
      byCode: new Map([...declared, ...memberProps(file.text, 'props'), ...memberProps(file.text, '$props')]),
      restCode: '$attrs',
      fallsThrough: hasOneRoot(nodes) && !/\binheritAttrs\s*:\s*false/.test(code),
      constants: constantsIn(statements),
    };
  }
  return {
    file,
    template: new Template(file, VUE, nodes, readProps),
    imports: importsIn(statements),
    script: scriptSetup ? spanOf(scriptSetup) : undefined,
  };
}
