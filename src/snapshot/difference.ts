import type { Matcher } from './match.js';
import type { AriaChild, AriaNode, ChildMode, WrittenChild, WrittenNode } from './nodes.js';
import { type Pair, Pairing } from './pairing.js';
import { renewedHead } from './renewal.js';
import { linesOf, openingLine, propertyLine } from './yaml.js';

const MOST_LINES = 200;
const MOST_STRAYS = 20;

const marked = (mark: string, indent: string, lines: string[]): string[] =>
  lines.map((line) => `${mark} ${indent}${line}`);
const hasOnlyText = ({ children }: WrittenNode): boolean => children.length === 1 && typeof children[0] === 'string';

/** The lines of a template that fail, each beside what the page has, under the lines that lead to them. */
class Difference {
  private readonly matcher: Matcher;
  private readonly pairing: Pairing;

  constructor(matcher: Matcher) {
    this.matcher = matcher;
    this.pairing = new Pairing(matcher);
  }

  of(template: WrittenNode, nodes: readonly AriaChild[]): string[] {
    return this.ofList(
      template.children,
      this.pairing.likeliestList(template, nodes),
      this.matcher.modeOf(template),
      '',
    );
  }

  private ofList(written: WrittenChild[], nodes: readonly AriaChild[], mode: ChildMode, indent: string): string[] {
    const pairs = this.pairing.pair(written, nodes, mode);
    const strays = pairs.flatMap((pair) => (pair.node === undefined ? (pair.written as WrittenChild) : []));
    // What a template leaves out is no change, unless it is all that stands where an item is missing, or is that item.
    const isWanted = (node: AriaChild): boolean =>
      mode !== 'contain' ||
      nodes.length <= written.length ||
      strays.slice(0, MOST_STRAYS).some((stray) => this.matcher.matches(stray, node, mode));
    return pairs.flatMap((pair) =>
      pair.written === undefined && !isWanted(pair.node as AriaChild) ? [] : this.ofPair(pair, mode, indent),
    );
  }

  private ofPair({ written, node }: Pair, mode: ChildMode, indent: string): string[] {
    if (written !== undefined && node !== undefined && this.matcher.matches(written, node, mode)) return [];
    if (typeof written === 'object' && typeof node === 'object') return this.ofNodes(written, node, mode, indent);
    const linesFor = (mark: string, side: WrittenChild | undefined): string[] =>
      side === undefined ? [] : marked(mark, indent, linesOf([side]));
    return [...linesFor('-', written), ...linesFor('+', node)];
  }

  private ofNodes(written: WrittenNode, node: AriaNode, around: ChildMode, indent: string): string[] {
    const { matcher } = this;
    const mode = matcher.modeOf(written, around);
    const inner = `${indent}  `;
    const renewed = renewedHead(matcher, written, node);
    const properties = matcher.wrongProperties(written, node).flatMap((name) => {
      const value = node.properties[name];
      const line = marked('-', inner, [propertyLine(name, written.properties[name] as string)]);
      return value === undefined ? line : [...line, ...marked('+', inner, [propertyLine(name, value)])];
    });
    const areChildrenRight = matcher.matchesList(written.children, node.children, mode);
    if (properties.length === 0 && (areChildrenRight || (hasOnlyText(written) && hasOnlyText(node)))) {
      const lineOf = (head: WrittenNode, children: WrittenChild[]): string[] =>
        linesOf([{ ...head, properties: {}, children: hasOnlyText(written) ? children : [] }]);
      const received = lineOf(renewed, areChildrenRight ? written.children : node.children);
      return [...marked('-', indent, lineOf(written, written.children)), ...marked('+', indent, received)];
    }
    const head = matcher.matchesHead(written, node)
      ? marked(' ', indent, [openingLine(written)])
      : [...marked('-', indent, [openingLine(written)]), ...marked('+', indent, [openingLine(renewed)])];
    return [
      ...head,
      ...properties,
      ...(areChildrenRight ? [] : this.ofList(written.children, node.children, mode, inner)),
    ];
  }
}

/** `-` marks a line of the template, and `+` one of the page. */
export function differenceOf(matcher: Matcher, template: WrittenNode, nodes: readonly AriaChild[]): string {
  const lines = new Difference(matcher).of(template, nodes);
  const rest = lines.splice(MOST_LINES).length;
  return [...lines, ...(rest > 0 ? [`  … and ${rest} more lines`] : [])].join('\n');
}
