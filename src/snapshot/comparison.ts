import { OptionError } from '../audit/selection.js';
import { differenceOf } from './difference.js';
import { listsIn, Matcher } from './match.js';
import { type AriaChild, type ChildMode, childModes, type WrittenNode } from './nodes.js';
import { renewedTemplate } from './renewal.js';
import { parseTemplate } from './template.js';
import { TemplateError } from './yaml-items.js';

export interface MatchOptions {
  /** How strict each list is that has no `/children` of its own. `contain` by default. */
  children?: ChildMode;
}

/** A template, ready to be compared with trees. */
export class Template {
  private readonly root: WrittenNode;
  private readonly matcher: Matcher;
  /** The comments above the first item. */
  private readonly header: string[];

  /** `file` is the name of the template's file, for errors. */
  constructor(source: string, { children }: MatchOptions = {}, file?: string) {
    if (children !== undefined && !childModes.includes(children))
      throw new OptionError(`"${children}" is not a value of children. Use ${childModes.join(', ')}.`);
    try {
      this.root = parseTemplate(source);
    } catch (error) {
      if (file && error instanceof TemplateError) error.message = error.message.replace('The template', () => file);
      throw error;
    }
    this.matcher = new Matcher(children);
    this.header = /^(?:\s*#.*)*/.exec(source)?.[0].match(/#.*/g) ?? [];
  }

  /** It asks for nothing, and so would match any tree. */
  get isEmpty(): boolean {
    return this.root.children.length === 0 && (this.root.properties.children ?? 'contain') === 'contain';
  }

  matches(nodes: readonly AriaChild[]): boolean {
    const { root, matcher } = this;
    return listsIn(nodes).some((list) => matcher.matchesList(root.children, list, matcher.modeOf(root)));
  }

  differenceFrom(nodes: readonly AriaChild[]): string {
    return differenceOf(this.matcher, this.root, nodes);
  }

  /** For an empty tree it is one that matches nothing else. */
  renewedFor(nodes: readonly AriaChild[]): string {
    const items = nodes.length === 0 ? '- /children: equal' : renewedTemplate(this.matcher, this.root, nodes);
    return [...this.header, items].join('\n');
  }
}
