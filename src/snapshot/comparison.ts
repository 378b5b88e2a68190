import { OptionError } from '../audit/selection.js';
import { published } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { differenceOf } from './difference.js';
import { listsIn, Matcher } from './match.js';
import { type AriaChild, type AriaTrees, type ChildMode, childModes, type WrittenNode } from './nodes.js';
import { renewedTemplate } from './renewal.js';
import { parseTemplate } from './template.js';
import { describeFault, TemplateError } from './yaml-items.js';

export interface MatchOptions {
  /** How strict each list is that has no `/children` of its own. `contain` by default. */
  children?: ChildMode;
}

export interface MatchResult {
  pass: boolean;
  /** What failed to match: `-` marks a line of the template, and `+` one of the page. Empty if it passes. */
  diff: string;
}

const lineCountOf = (text: string): number => text.split('\n').length;

/** A template, ready to be compared with trees. */
export class Template {
  private readonly root: WrittenNode;
  private readonly matcher: Matcher;
  /** The comments above the first item. */
  private readonly header: string[];

  /** `file` is the name of the template's file, for errors. */
  constructor(source: string, { children }: MatchOptions = {}, file?: string) {
    if (children !== undefined && !childModes.includes(children))
      throw new OptionError(msg`"${children}" is not a value of children. Use ${childModes}.`);
    try {
      this.root = parseTemplate(source);
    } catch (error) {
      if (file && error instanceof TemplateError)
        error.message = `${published(describeFault(file, error))}\n${error.excerpt}`;
      throw error;
    }
    this.matcher = new Matcher(children);
    this.header = /^(?:\s*#.*)*/.exec(source)?.[0].match(/#.*/g) ?? [];
  }

  /** It asks for nothing, and so would match any tree. */
  get isEmpty(): boolean {
    return this.root.children.length === 0 && (this.root.properties.children ?? 'contain') === 'contain';
  }

  /** The difference is from the tree that the template is nearer to, so that it shows only what has changed. */
  compare({ written, heard }: AriaTrees): MatchResult {
    if (this.matches(written) || this.matches(heard)) return { pass: true, diff: '' };
    const [fromWritten, fromHeard] = [this.differenceFrom(written), this.differenceFrom(heard)];
    return { pass: false, diff: lineCountOf(fromHeard) < lineCountOf(fromWritten) ? fromHeard : fromWritten };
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
