import { isText, type PageElement } from '../page/element.js';
import { elementFact } from '../page/facts.js';
import { generatedTextOf, pseudoStyleOf } from '../page/generated-content.js';
import { captionOf, embeddedValueOf, nativeTextOf } from '../page/native-text.js';
import { ownedChildrenOf } from '../page/ownership.js';
import { labelsOf, referencesOf } from '../page/references.js';
import { isBlank, splitValue } from '../page/strings.js';
import { TextAlternative, textlessTags } from '../page/text-alternative.js';
import { isAriaHidden, isShown, rendersChildren } from '../page/visibility.js';
import { nameFromContentRoles, unnameableRoles } from '../standards/aria-roles.js';
import { words } from '../standards/words.js';
import { formatRoleOf } from './format-role.js';
import { collapsed } from './nodes.js';

// Playwright follows accname 1.2 §4.3.2, but not as browsers do. It takes text as the markup has it, with no
// `text-transform`, sets only blocks apart, and reads the content of fewer descendants.

/** The roles whose content adds to the name of an element around them, though it does not name them. */
const transparentRoles = words(`caption code contentinfo definition deletion emphasis insertion list listitem mark none
  paragraph region rowgroup strong subscript superscript table term time`);
const placeholderTypes = words('email number password search tel text url');
/** Deeper content is read by the page model, which keeps its own stack. */
const MAX_DEPTH = 200;

/** A pseudo-element counts only if all of it is strings and attributes, so quotation marks and counters do not. */
export function formatGeneratedTextOf(element: PageElement, pseudo: '::before' | '::after'): string {
  const style = pseudoStyleOf(element, pseudo);
  if (!style || style.visibility === 'hidden') return '';
  const parts = splitValue(style.content, ' ');
  if (!parts.slice(parts.indexOf('/') + 1).every((part) => /^(["']|attr\()/.test(part))) return '';
  const { text } = generatedTextOf(element, pseudo, style);
  return style.display === 'inline' ? text : ` ${text} `;
}

/** Inert content is not hidden. */
export const isHiddenInFormat = (element: PageElement): boolean => isAriaHidden(element) || !isShown(element);

export const gapAround = ({ display, tag }: PageElement): string => (display === 'inline' && tag !== 'br' ? '' : ' ');

/** How the computation came to an element. */
interface Route {
  depth: number;
  /** Through a label or a caption, where all content counts. */
  isInLabel?: boolean;
  followsReference?: boolean;
  includesHidden?: boolean;
}

const tooltipOf = (element: PageElement): string => element.attribute('title') ?? '';

class FormatName {
  private readonly visited = new Set<PageElement>();

  textOf(element: PageElement, route: Route): string {
    if (this.visited.has(element)) return '';
    if (!route.includesHidden && isHiddenInFormat(element)) return '';
    if (route.depth > MAX_DEPTH) return new TextAlternative(element).ofContent(element);

    const references = route.followsReference ? [] : referencesOf(element, 'aria-labelledby');
    const referenced = this.ofLabels(references, { ...route, followsReference: true });
    if (referenced) return referenced;
    this.visited.add(element);
    const isEmbedded = route.depth > 0 && !referencesOf(element, 'aria-labelledby').includes(element);
    const value = isEmbedded ? embeddedValueOf(element) : undefined;
    if (typeof value === 'string') return value;
    if (value) return value[0] === element ? (element.dom.textContent ?? '') : this.ofLabels(value, route);

    const role = formatRoleOf(element);
    if (role === 'menu' && isEmbedded) return '';
    if (element.aria('aria-label')) return element.aria('aria-label');
    const native = role === 'none' ? undefined : this.nativeOf(element, route);
    if (native !== undefined) return native;
    const readsContent =
      route.isInLabel || nameFromContentRoles.has(role ?? '') || (isEmbedded && (!role || transparentRoles.has(role)));
    const content = readsContent ? this.ofContent(element, route) : '';
    if (route.depth === 0 ? !isBlank(content) : content) return content;
    return role === 'none' ? '' : tooltipOf(element);
  }

  private ofLabels(labels: PageElement[], route: Route): string {
    const inner = { ...route, depth: route.depth + 1, isInLabel: true };
    return labels
      .map((label) => this.textOf(label, { ...inner, includesHidden: route.includesHidden || isHiddenInFormat(label) }))
      .filter(Boolean)
      .join(' ');
  }

  /** Undefined where the content may yet give a name. */
  private nativeOf(element: PageElement, route: Route): string | undefined {
    const { tag, inputType } = element;
    if (/^(button|reset|submit)$/.test(inputType)) return nativeTextOf(element) || tooltipOf(element);
    const labels = labelsOf(element);
    if (labels.length > 0) return this.ofLabels(labels, route);
    if (inputType === 'file') return 'Choose File';
    if (inputType === 'image') return element.attribute('alt') || tooltipOf(element) || 'Submit';
    if (tag === 'textarea' || placeholderTypes.has(inputType))
      return tooltipOf(element) || (element.attribute('placeholder') ?? '');

    const caption =
      tag === 'figure' ? element.childElements.find((child) => child.tag === 'figcaption') : captionOf(element);
    if (caption) return this.ofLabels([caption], route);
    const text = nativeTextOf(element);
    const hasNoOtherSource = /^(area|fieldset|figure|img|input|meter|output|progress|select)$/.test(tag);
    return text || (hasNoOtherSource ? tooltipOf(element) : undefined);
  }

  private ofContent(element: PageElement, route: Route): string {
    const inner = { ...route, depth: route.depth + 1 };
    const showsText = route.includesHidden || rendersChildren(element);
    const parts = ownedChildrenOf(element).map((child) => {
      if (isText(child)) return showsText ? child.text : '';
      const text = textlessTags.has(child.tag) ? '' : this.textOf(child, inner);
      return gapAround(child) + text + gapAround(child);
    });
    return formatGeneratedTextOf(element, '::before') + parts.join('') + formatGeneratedTextOf(element, '::after');
  }
}

/** The name by which Playwright knows an element. */
export const formatNameOf = elementFact((element): string =>
  unnameableRoles.has(formatRoleOf(element) ?? 'generic')
    ? ''
    : collapsed(new FormatName().textOf(element, { depth: 0 })),
);
