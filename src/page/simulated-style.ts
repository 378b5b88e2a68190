import { listOf, matches } from './dom.js';
import type { PageElement } from './element.js';
import { treeFact } from './facts.js';

// jsdom takes milliseconds to compute one element's style, and few elements have a declaration that a rule asks about.

interface AuthoredRule {
  selector: string;
  style: CSSStyleDeclaration;
  /** False inside an at-rule or another rule, where the DOM must say whether it applies. */
  isPlain: boolean;
  /** Any element that it matches has this class. Matching is slow, and generated sheets have hundreds of such rules. */
  className: string | undefined;
}

const classRequiredBy = (selector: string): string | undefined =>
  /[,([\\&]/.test(selector) ? undefined : /\.([\w-]+)(?:[.:#][\w.:#-]*)?$/.exec(selector)?.[1]?.toLowerCase();

/** The page model works these out from the ancestors by itself, or they are not inherited. */
const OWN_PROPERTIES = /^(display|visibility|content-visibility|position)$/;

const rulesAround = treeFact((tree, { document }) => {
  const all: AuthoredRule[] = [];
  function read(rules: CSSRuleList | undefined, isPlain: boolean): void {
    for (const rule of listOf(rules ?? []) as Partial<CSSStyleRule & CSSImportRule>[]) {
      const { selectorText: selector, style } = rule;
      if (selector && style)
        all.push({
          selector: selector.includes('&') ? '*' : selector,
          style,
          isPlain,
          className: classRequiredBy(selector),
        });
      read(rule.cssRules ?? rule.styleSheet?.cssRules, false);
    }
  }
  const { styleSheets = [], adoptedStyleSheets = [] } = tree as Partial<ShadowRoot>;
  const isOwn = (tree as Node).nodeType === document.nodeType;
  for (const sheet of [...listOf<CSSStyleSheet>(styleSheets), ...adoptedStyleSheets]) {
    // jsdom keeps the sheet of a style element that went with its parent.
    if (sheet.ownerNode?.isConnected !== false) read(sheet.cssRules, isOwn && !sheet.disabled && !sheet.media?.length);
  }
  return { all, isOwn, byProperty: new Map<string, AuthoredRule[]>() };
});

function rulesFor(element: PageElement, property: string): AuthoredRule[] {
  const { all, byProperty } = rulesAround(element);
  if (!byProperty.has(property))
    byProperty.set(
      property,
      all.filter(({ style }) => style.getPropertyValue(property)),
    );
  const classes = element.keyword('class');
  return (byProperty.get(property) as AuthoredRule[]).filter(
    ({ selector, className = '' }) => classes.includes(className) && matches(element.dom, selector),
  );
}

/** Empty if no author sets it, and nothing if that takes the whole cascade. */
function authoredValueOf(element: PageElement, property: string): string | undefined {
  if (!rulesAround(element).isOwn || element.shadowRoot) return undefined;
  const rules = rulesFor(element, property);
  const inline = element.has('style') ? (element.dom as HTMLElement).style?.getPropertyValue(property) : '';
  const values = new Set([inline ?? '', ...rules.map(({ style }) => style.getPropertyValue(property))].filter(Boolean));
  const [value = ''] = values;
  const isSure =
    values.size < 2 && rules.every(({ isPlain }) => isPlain) && !/\(|inherit|initial|unset|revert/.test(value);
  return isSure ? value.toLowerCase() : undefined;
}

function quickValueOf(element: PageElement, property: string): string | undefined {
  if (OWN_PROPERTIES.test(property)) return authoredValueOf(element, property);
  if (property !== 'text-transform') return undefined;
  let value: string | undefined = '';
  for (let next: PageElement | null = element; next && value === ''; next = next.parent)
    value = authoredValueOf(next, property);
  return value;
}

/** Stands in for the computed style in a DOM with no layout. The DOM is asked only where that is needed. */
export function simulatedStyleOf(element: PageElement, compute: () => CSSStyleDeclaration): CSSStyleDeclaration {
  let computed: CSSStyleDeclaration | undefined;
  return new Proxy({} as Record<string, unknown>, {
    get(known, key: string) {
      if (key in known) return known[key];
      let value: unknown = quickValueOf(
        element,
        key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
      );
      if (value === undefined) {
        computed ??= compute();
        value = Reflect.get(computed, key);
      }
      known[key] = typeof value === 'function' ? value.bind(computed) : value;
      return known[key];
    },
  }) as unknown as CSSStyleDeclaration;
}
