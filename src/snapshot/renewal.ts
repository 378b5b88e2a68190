import type { Matcher } from './match.js';
import type { AriaChild, AriaNode, ChildMode, WrittenChild, WrittenNode } from './nodes.js';
import { Pairing } from './pairing.js';
import { propertyLine, yamlOf } from './yaml.js';

/** A node's own line and properties, with all that the template says of them and that still holds. */
export function renewedHead(matcher: Matcher, written: WrittenNode, node: AriaNode): WrittenNode {
  const wrong = matcher.wrongProperties(written, node);
  const kept = Object.entries(written.properties).filter(([name]) => !wrong.includes(name));
  return {
    role: node.role,
    name: written.name && matcher.matchesName(written, node) ? written.name : node.name,
    states: [...node.states, ...node.unwritten.filter((state) => written.states.includes(state))],
    properties: { ...node.properties, ...Object.fromEntries(kept) },
    children: [],
  };
}

/** The snapshot of a tree, with the patterns of an earlier template that still match. */
export function renewedTemplate(matcher: Matcher, template: WrittenNode, nodes: readonly AriaChild[]): string {
  const pairing = new Pairing(matcher);
  const meant = pairing.likeliestList(template, nodes);

  function renewList(parent: WrittenNode, list: readonly AriaChild[], mode: ChildMode): WrittenChild[] {
    return pairing.pair(parent.children, list, mode).flatMap(({ written, node }): WrittenChild[] => {
      if (node === undefined) return [];
      if (typeof node === 'string')
        return [typeof written === 'string' && matcher.matchesText(written, node) ? written : node];
      if (typeof written !== 'object') return [node];
      const children = renewList(written, node.children, matcher.modeOf(written, mode));
      return [{ ...renewedHead(matcher, written, node), children }];
    });
  }
  const whole = (list: readonly AriaChild[]): WrittenChild[] =>
    list === meant
      ? renewList(template, list, matcher.modeOf(template))
      : list.map((node) => (typeof node === 'string' ? node : { ...node, children: whole(node.children) }));
  const { children: mode } = template.properties;
  // A template that sets how strict its own list is stays the template of that list.
  return mode ? `${propertyLine('children', mode)}\n${yamlOf(whole(meant))}` : yamlOf(whole(nodes));
}
