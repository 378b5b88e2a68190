import { matches, safely, selectAll } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import { escapeIdentifier, hasLettersOrDigits, tokens } from '../page/strings.js';
import { ownTextsOf } from '../page/text.js';
import { isHiddenFromPlaywright } from '../snapshot/dialects.js';
import { formatNameOf } from '../snapshot/format-name.js';
import { formatRoleOf } from '../snapshot/format-role.js';
import { collapsed } from '../snapshot/nodes.js';
import { words } from '../standards/words.js';
import { OVERLAY_TAG } from './host.js';

/** One call in a chain of Playwright's locators. */
interface Step {
  code: string;
  /** What it finds in the whole page, the overlay aside, in Playwright's order. */
  found: PageElement[];
  /** Playwright looks into shadow roots, and so into the panel, which may be open or closed in a test. */
  mayFindOverlay: boolean;
}

const LONGEST_NAME = 80;
const LONGEST_TEXT = 40;
/** An id with digits in the middle, or other signs, was probably generated and differs at the next load. */
const STABLE_ID = /^[a-z][a-z_-]*\d?$/i;
const panelRoles = words(`button code group heading link list listitem paragraph region status strong tab tablist
  tabpanel textbox tree treeitem`);

/** The characters of icon fonts can't be seen in an editor. */
export const withVisibleIcons = (code: string): string =>
  code.replace(/\p{Co}/gu, (icon) => `\\u{${icon.codePointAt(0)?.toString(16)}}`);

const literal = (text: string): string => withVisibleIcons(`'${text.replace(/[\\']/g, '\\$&')}'`);

/** A tree's own elements come before those of its shadow roots. */
function elementsUnder(tree: ParentNode): Element[] {
  const own = selectAll(tree, '*').filter((node) => !matches(node, `${OVERLAY_TAG}, ${OVERLAY_TAG} *`));
  const roots = own.flatMap((node) => safely(node).shadowRoot ?? []);
  return own.concat(roots.flatMap(elementsUnder));
}

/** The nearest first. Playwright goes by the DOM, where slotted content is not inside its slot. */
function ancestorsOf(node: Element): Element[] {
  const ancestors: Element[] = [];
  let next = safely(node).parentNode;
  while (next) {
    if (next instanceof Element) ancestors.push(next);
    next = next instanceof ShadowRoot ? next.host : safely(next).parentNode;
  }
  return ancestors;
}

/** All the text that `hasText` may see in an element, in lower case. */
function searchedTextOf(element: PageElement): string {
  const inner = [element, ...element.descendants].map(({ shadowRoot, tag, dom }) =>
    tag === 'input' ? (dom as HTMLInputElement).value : shadowRoot?.textContent,
  );
  return collapsed([element.dom.textContent, ...inner].join(' ')).toLowerCase();
}

function firstWordsOf(element: PageElement): string | undefined {
  for (const each of [element, ...element.descendants]) {
    const text = each.isRendered && ownTextsOf(each).find((own) => hasLettersOrDigits(own.text))?.text;
    if (text) return [...collapsed(text)].slice(0, LONGEST_TEXT).join('').trim();
  }
  return undefined;
}

class LocatorWriter {
  private readonly all: PageElement[];
  private readonly overlayAncestors: Element[];
  private readonly panelParts: Element[];

  constructor({ page }: PageElement, overlay: ShadowRoot) {
    this.all = elementsUnder(overlay.ownerDocument).map((node) => page.elementOf(node));
    this.overlayAncestors = ancestorsOf(overlay.host);
    this.panelParts = selectAll(overlay, '*');
  }

  codeFor(element: PageElement): string {
    if (element.tag === 'body' || element.tag === 'html') return `page.locator('${element.tag}')`;
    const step = this.roleStep(element) ?? this.idStep(element) ?? this.tagStep(element);
    if (step.found.length === 1 && !step.mayFindOverlay) return `page.${step.code}`;

    let nearest: { scope: Element; code: string; found: PageElement[] } | undefined;
    for (const scope of ancestorsOf(element.node)) {
      const scopeCode = this.scopeCodeOf(element.page.elementOf(scope));
      if (!scopeCode) continue;
      const found = step.found.filter(({ node }) => ancestorsOf(node).includes(scope));
      nearest = { scope, code: `page.${scopeCode}.${step.code}`, found };
      break;
    }
    const { scope, code, found } = nearest ?? { scope: undefined, code: `page.${step.code}`, found: step.found };
    const findsOverlay = step.mayFindOverlay && (!scope || this.overlayAncestors.includes(scope));
    if (found.length === 1 && !findsOverlay) return code;

    // The panel's content comes after the page's in Playwright's order, so it changes no index.
    const text = found.length > 1 && !findsOverlay ? firstWordsOf(element) : undefined;
    if (text && found.every((each) => each === element || !searchedTextOf(each).includes(text.toLowerCase())))
      return `${code}.filter({ hasText: ${literal(text)} })`;
    const index = found.indexOf(element);
    return index === 0 ? `${code}.first()` : `${code}.nth(${index})`;
  }

  /** A call that finds this element and no other, if there is one. */
  private scopeCodeOf(element: PageElement): string | undefined {
    if (element.tag === 'body') return "locator('body')";
    if (element.tag === 'html') return undefined;
    return [this.roleStep(element), this.idStep(element)].find(
      (step) => step?.found.length === 1 && !step.mayFindOverlay,
    )?.code;
  }

  private roleStep(element: PageElement): Step | undefined {
    const role = formatRoleOf(element);
    if (!role || role === 'none' || role === 'generic' || isHiddenFromPlaywright(element)) return undefined;
    const name = formatNameOf(element).length <= LONGEST_NAME ? formatNameOf(element) : '';
    const found = this.all.filter(
      (each) => formatRoleOf(each) === role && !isHiddenFromPlaywright(each) && (!name || formatNameOf(each) === name),
    );
    const isInPanel = (): boolean =>
      this.panelParts.some((part) => (part.getAttribute('aria-label') ?? part.textContent) === name);
    return {
      code: name ? `getByRole('${role}', { name: ${literal(name)}, exact: true })` : `getByRole('${role}')`,
      found,
      // The rows of the panel's tree are named after the page's own nodes, but start with a role.
      mayFindOverlay: panelRoles.has(role) && (!name || (role !== 'treeitem' && isInPanel())),
    };
  }

  private idStep(element: PageElement): Step | undefined {
    const id = element.attribute('id') ?? '';
    if (!STABLE_ID.test(id)) return undefined;
    return this.cssStep(
      `#${id}`,
      this.panelParts.some((part) => part.id === id),
    );
  }

  private tagStep(element: PageElement): Step {
    const className = tokens(element.attribute('class')).find((name) => STABLE_ID.test(name));
    return this.cssStep(escapeIdentifier(element.dom.localName) + (className ? `.${className}` : ''), true);
  }

  private cssStep(selector: string, mayFindOverlay: boolean): Step {
    const found = this.all.filter(({ node }) => matches(node, selector));
    return { code: `locator(${literal(selector)})`, found, mayFindOverlay };
  }
}

/** Playwright code that finds this element alone, with the overlay on the page or without. It is by role where it can be. */
export const locatorOf = (element: PageElement, overlay: ShadowRoot): string =>
  new LocatorWriter(element, overlay).codeFor(element);
