import type { SourceFile, Span } from '../../source-file.js';
import { escapeInComponent } from '../components/component.js';
import { type Dialect, Template, type TemplateProps } from '../tree/template.js';
import { nodesOf } from './nodes.js';
import type { AngularCompiler, ParseOptions } from './syntax.js';

/** `@` starts a block. The rest would end, or escape from, a string that holds a template. */
function dialectIn(delimiter: string | undefined): Dialect {
  const special = delimiter ? /[@`'\\]/g : /@/g;
  return {
    name: 'Angular tag',
    escape: (text, file, quote) =>
      escapeInComponent(text, file, quote).replace(special, (sign) =>
        sign === delimiter || sign === '\\' || (sign === '@' && !quote) ? `&#${sign.charCodeAt(0)};` : sign,
      ),
    unwritable: delimiter ? new RegExp(`[\\\\${delimiter}${delimiter === '`' ? '' : '\\r\\n'}]`) : undefined,
  };
}

function rangeOf(file: SourceFile, { start, end }: Span): ParseOptions['range'] {
  const { line, column } = file.locationAt(start);
  return { startPos: start, startLine: line - 1, startCol: column - 1, endPos: end };
}

/** A whole file, or with `inline` a string in a script. Nothing for a template with errors. */
export function parseAngular(
  file: SourceFile,
  compiler: AngularCompiler,
  props: TemplateProps,
  inline?: Span,
): Template | undefined {
  const options = {
    tokenizeExpansionForms: true,
    range: inline && rangeOf(file, inline),
    escapedString: Boolean(inline),
  };
  const { rootNodes, errors } = new compiler.HtmlParser().parse(file.text, file.facts.id, options);
  if (errors.length > 0) return undefined;
  const dialect = dialectIn(inline && file.text[inline.start - 1]);
  return new Template(file, dialect, nodesOf(rootNodes, file.text), () => props);
}
