import { childlessTags } from '../standards/html.js';
import { words } from '../standards/words.js';
import type { PageElement, PageNode, PageText } from './element.js';
import { closestFact } from './facts.js';
import { generatedTextOf, type Pseudo, pseudoStyleOf } from './generated-content.js';
import type { Name } from './name.js';
import { captionOf, embeddedValueOf, fallbackTextOf, nativeTextOf } from './native-text.js';
import { ownedChildrenOf } from './ownership.js';
import { labelsOf, referencesOf } from './references.js';
import { provisionalRoleOf } from './role.js';
import { isBlank, isSpeakable } from './strings.js';
import { hasAriaHidden, hasVisibleStyle, isAriaHidden, isShown, rendersChildren } from './visibility.js';

export const textlessTags = words(
  'noscript script style template svg:desc svg:metadata svg:script svg:style svg:title',
);
// Labels that hold labelled controls nest only as deep as a page chains them. This stops a chain built to exhaust the stack.
const MAX_NESTED_LABELS = 100;

export function isHiddenFromNames(element: PageElement): boolean {
  return isAriaHidden(element) || !isShown(element);
}

/** An element whose content is being read. */
interface OpenElement {
  element: PageElement;
  children: readonly PageNode[];
  next: number;
  /** Where its text starts among the parts. */
  start: number;
}

/** One run of accname 1.2 §4.3.2. It keeps its own stack, so content may be of any depth. */
export class TextAlternative {
  private readonly root: PageElement;
  private readonly stopAtFirstWord: boolean;
  /** Each element is consulted once, which also ends cycles. */
  private readonly visited = new Set<PageElement>();
  private followsReference = false;
  private includesHidden = false;
  private nesting = 0;

  constructor(root: PageElement, stopAtFirstWord = false) {
    this.root = root;
    this.stopAtFirstWord = stopAtFirstWord;
  }

  /** Steps 2B, 2D and 2E. */
  authored(element: PageElement): Name | undefined {
    return this.labelledBy(element) ?? this.labelled(element);
  }

  /** Step 2F. */
  ofContent(element: PageElement): string {
    this.visited.add(element);
    return this.read([this.open(element, 0)], []);
  }

  /** Step 2B: the targets of `aria-labelledby` or `aria-describedby`. */
  ofReferences(targets: PageElement[]): string {
    this.followsReference = true;
    const text = this.ofLabels(targets, true);
    this.followsReference = false;
    return text;
  }

  /** Step 2A: a hidden label counts when it is referred to directly, and then so does all that it holds. */
  ofLabels(labels: PageElement[], mayRepeat = false): string {
    if (this.nesting >= MAX_NESTED_LABELS) return '';
    const { includesHidden } = this;
    this.nesting++;
    const texts = labels.map((label) => {
      if (!mayRepeat && this.visited.has(label)) return '';
      this.includesHidden = isHiddenFromNames(label);
      const stack: OpenElement[] = [];
      const parts: string[] = [];
      this.enter(label, stack, parts);
      return this.read(stack, parts);
    });
    this.nesting--;
    this.includesHidden = includesHidden;
    return texts.join(' ');
  }

  private labelledBy(element: PageElement): Name | undefined {
    if (this.followsReference || !(element.has('aria-labelledby') || element.privateSemantics)) return undefined;
    const text = this.ofReferences(referencesOf(element, 'aria-labelledby'));
    return isBlank(text) ? undefined : { text, from: 'aria-labelledby' };
  }

  private labelled(element: PageElement): Name | undefined {
    const label = element.aria('aria-label');
    if (!isBlank(label) && element.tag !== 'slot') return { text: label, from: 'aria-label' };
    if (provisionalRoleOf(element) === 'none') return undefined;

    this.visited.add(element);
    const caption = captionOf(element);
    const labels = caption ? [caption] : labelsOf(element);
    let text = labels.length ? this.ofLabels(labels) : '';
    if (isBlank(text)) text = nativeTextOf(element);
    return text ? { text, from: 'native' } : undefined;
  }

  /** Adds the element's own text to the parts or, if it has none, opens it to read its content. */
  private enter(element: PageElement, stack: OpenElement[], parts: string[]): void {
    this.visited.add(element);
    if (element.tag === 'br') {
      parts.push(' ');
      return;
    }
    const own = this.includesHidden || hasVisibleStyle(element) ? this.ownText(element) : undefined;
    if (own !== undefined) parts.push(' ', own, ' ');
    else stack.push(this.open(element, parts.length));
  }

  private ownText(element: PageElement): string | undefined {
    const referenced = this.labelledBy(element);
    if (referenced) return referenced.text;
    const value = element === this.root ? undefined : embeddedValueOf(element);
    if (value === undefined) return this.labelled(element)?.text;
    if (typeof value === 'string') return isBlank(value) ? this.labelled(element)?.text : value;
    return value[0] === element ? undefined : this.ofLabels(value);
  }

  private open(element: PageElement, start: number): OpenElement {
    const children = childlessTags.has(element.tag) ? [] : ownedChildrenOf(element);
    return { element, children, next: 0, start };
  }

  private read(stack: OpenElement[], parts: string[]): string {
    // The last part with anything in it: an element that starts after it has added nothing.
    let lastFilled = parts.findLastIndex((part) => !isBlank(part));
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { element } = top;
      const before = parts.length;
      const child = top.children[top.next];
      if (top.next++ === 0) {
        parts.push(gapAround(element), this.generated(element, '::marker'), this.generated(element, '::before'));
      }

      if (!child) {
        stack.pop();
        parts.push(this.generated(element, '::after'));
        const isEmpty = lastFilled < top.start && parts.slice(before).every(isBlank);
        if (isEmpty && this.takesTooltip(element)) parts.push(padded(fallbackTextOf(element)));
        parts.push(gapAround(element));
      } else if (child.tag === '#text') {
        const { text } = child as PageText;
        if (this.includesHidden || (rendersChildren(element) && hasVisibleStyle(element))) {
          if (this.stopAtFirstWord && isSpeakable(text)) return text;
          parts.push(transformed(text, element, element.style, parts));
        }
      } else if (this.contributes(child as PageElement)) this.enter(child as PageElement, stack, parts);

      for (let index = before; index < parts.length; index++) if (!isBlank(parts[index])) lastFilled = index;
    }
    return parts.join('');
  }

  /** Step 2I. The tooltip of the element being named is the caller's to add, as it must know the name's source. */
  private takesTooltip(element: PageElement): boolean {
    if (element === this.root && !this.followsReference) return false;
    return provisionalRoleOf(element) !== 'none' && (this.includesHidden || hasVisibleStyle(element));
  }

  private contributes(element: PageElement): boolean {
    if (this.visited.has(element) || textlessTags.has(element.tag)) return false;
    // A control adds nothing to its own label, but a target of `aria-labelledby` may well hold the element it names.
    if (element === this.root && embeddedValueOf(element) !== undefined) return false;
    return this.includesHidden || (element.isRendered && !hasAriaHidden(element) && !element.has('inert'));
  }

  private generated(element: PageElement, pseudo: Pseudo): string {
    if (this.stopAtFirstWord || childlessTags.has(element.tag) || !element.isRendered) return '';
    if (pseudo === '::marker' && (element.tag === 'summary' || !element.display.includes('list-item'))) return '';
    const style = pseudoStyleOf(element, pseudo);
    if (!style || (style.visibility !== 'visible' && !this.includesHidden)) return '';
    const { text, isAlternative } = generatedTextOf(element, pseudo, style);
    if (isAlternative) return padded(text);
    const drawn = transformed(text, element, style, []);
    return style.display === 'inline' ? drawn : ` ${drawn} `;
  }
}

const padded = (text: string): string => (text ? ` ${text} ` : '');

/** Step 2F leaves spacing open. Browsers set apart every box that is not plain inline. */
function gapAround(element: PageElement): string {
  const display = element.display;
  return display === 'inline' || display === 'contents' || display === 'ruby' ? '' : ' ';
}

const languageAround = closestFact((element) => element.has('lang'));

/** CSS Text §2.1. `full-width` and `full-size-kana` are left out, as they can change the meaning. */
function transformed(text: string, element: PageElement, style: CSSStyleDeclaration, earlier: string[]): string {
  const { textTransform } = style;
  if (!textTransform || textTransform === 'none' || !element.isRendered) return text;
  // Only these languages have their own case mappings in Unicode's SpecialCasing.
  const locale = /^(tr|az|lt|el)\b/.exec(languageAround(element)?.keyword('lang') ?? '')?.[1] ?? 'en';
  if (textTransform.includes('uppercase')) return text.toLocaleUpperCase(locale);
  if (textTransform.includes('lowercase')) return text.toLocaleLowerCase(locale);
  if (!textTransform.includes('capitalize')) return text;
  const previous = earlier.findLast(Boolean)?.at(-1) ?? ' ';
  const capitalized = (previous + text).replace(/(?<=[^\p{L}\p{N}\p{M}'’_])\p{Ll}/gu, (letter) =>
    letter.toLocaleUpperCase(locale),
  );
  return capitalized.slice(1);
}
