import type { SourceFile } from '../../source-file.js';
import { type Component, escapeInComponent } from '../components/component.js';
import { destructuredProps, importsIn, statementsOf } from '../components/script.js';
import { type Dialect, Template, type TemplateProps } from '../tree/template.js';
import { SvelteReader } from './nodes.js';
import type { SvelteCompiler } from './syntax.js';

const SVELTE: Dialect = { name: 'Svelte tag', escape: escapeInComponent };

/** The parser reads a `<style>` as CSS, whatever its language. */
const withoutStyles = (text: string): string =>
  text.replace(/(?<=^[ \t]*<style\b[^>]*>).*?(?=<\/style\s*>)/gms, (styles) => styles.replace(/[^\r\n]/g, ' '));

/** Without runes, each variable that a component exports is a prop. */
function exportedProps(code: string): TemplateProps {
  const names = [...code.matchAll(/\bexport\s+let\s+([\w$]+)/g)].map(([, name = '']): [string, string] => [name, name]);
  return { byCode: new Map(names), restCode: '$$restProps' };
}

export function parseSvelte(file: SourceFile, compiler: SvelteCompiler): Component {
  const { fragment, instance, module } = compiler.parse(withoutStyles(file.text), { modern: true });
  const scripts = [module, instance].map(
    (script) => script && file.text.slice(script.content.start, script.content.end),
  );
  const code = scripts.join('\n');
  const statements = statementsOf(code);
  const withRunes = destructuredProps(code, statements, '$props()', file.text);
  const props = code.includes('$props()') ? withRunes : { ...withRunes, ...exportedProps(code) };
  const nodes = new SvelteReader(file.text, props.byCode).nodesOf(fragment);
  return {
    file,
    template: new Template(file, SVELTE, nodes, () => props),
    imports: importsIn(statements),
    script: instance?.content,
  };
}
