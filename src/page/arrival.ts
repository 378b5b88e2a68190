import { words } from '../standards/words.js';
import { ELEMENT_NODE, listOf, matches, safely, selectAll, TEXT_NODE } from './dom.js';
import { flatten } from './strings.js';

// Whether a document is the page that was asked for, or only stands in its place. This reads the DOM without a model, as
// it is asked again and again while a page loads.

export interface Arrival {
  /** `none` if it shows nothing at all, and `little` if it shows no more than a frame around an app. */
  content: 'none' | 'little' | 'some';
  hasScripts: boolean;
  /** It has an element of the kind that an app is rendered into, with nothing in it. */
  hasEmptyMount: boolean;
  /** An element that stands in for content that is on its way, such as `<div class="skeleton">`. */
  placeholder?: string;
  /** The same for a spinner or the word "Loading", which a finished page may show too. */
  spinner?: string;
}

/** In characters. */
const LITTLE_TEXT = 200;
const WRAPPERS = words('html body div span main section slot');
const MOUNTS = '#root, #app, #__next, #__nuxt, #___gatsby, #svelte, #q-app, app-root';
const BUSY = '[aria-busy="true" i]';
const SKELETONS =
  '[class*="skeleton" i], [class*="shimmer" i], [class*="content-loader" i], .animate-pulse, .placeholder-glow, .placeholder-wave, [data-slot="skeleton"]';
const SPINNERS =
  '[class*="spinner" i], [class*="loader" i], [class*="loading" i], .animate-spin, progress:not([value]), [role="progressbar"]:not([aria-valuenow])';
const LOADING_TEXT =
  /^(loading|please wait|cargando|chargement|wird geladen|lädt|carregando|a carregar|読み込み中)[^.!?]{0,30}(\.{3}|…)$|^loading$/i;

export function isDisplayed(element: Element): boolean {
  const dom = safely(element);
  if (!dom.checkVisibility)
    return !/^(script|style|template|noscript)$/.test(dom.localName) && !dom.closest('[hidden]');
  return dom.checkVisibility({ visibilityProperty: true, opacityProperty: true });
}

const startTagOf = (element: Element): string => {
  const dom = safely(element);
  const name = dom.getAttribute('class')?.trim().slice(0, 60);
  return name ? `<${dom.localName} class="${name}">` : `<${dom.localName}>`;
};

/** A custom element with a closed shadow root shows content that no script can see. */
function showsByItself(element: Element): boolean {
  const dom = safely(element);
  if (matches(dom, '[role], [tabindex], [aria-label], [onclick]')) return true;
  if (!dom.localName.includes('-')) return !WRAPPERS.has(dom.localName);
  return !dom.shadowRoot && dom.childElementCount === 0 && dom.getBoundingClientRect().height > 0;
}

/** The first texts that are displayed, and whether anything else is. It stops as soon as it has seen enough. */
export function glanceAt(root: Node, enough = LITTLE_TEXT): { texts: Text[]; length: number; hasObjects: boolean } {
  const seen = { texts: [] as Text[], length: 0, hasObjects: false };
  const pending = [root];
  for (let node = pending.pop(); node && seen.length < enough; node = pending.pop()) {
    const dom = safely(node);
    if (dom.nodeType === TEXT_NODE) {
      const text = flatten(dom.nodeValue ?? '').trim();
      const holder = dom.parentElement ?? (dom.parentNode as ShadowRoot | null)?.host;
      if (text === '' || !holder || !(isDisplayed(holder) || isBoxless(holder))) continue;
      seen.texts.push(node as Text);
      seen.length += text.length;
    } else if (dom.nodeType === ELEMENT_NODE) {
      const element = node as Element;
      seen.hasObjects ||= showsByItself(element) && isDisplayed(element);
      const { shadowRoot } = safely(element);
      const children = [...listOf(shadowRoot?.childNodes ?? []), ...listOf(dom.childNodes)];
      for (const child of children.reverse()) pending.push(child);
    }
  }
  return seen;
}

const isBoxless = (element: Element): boolean =>
  safely(element).ownerDocument.defaultView?.getComputedStyle(element).display === 'contents';

function isEmpty(element: Element): boolean {
  const { length, hasObjects } = glanceAt(element, 1);
  return length === 0 && !hasObjects;
}

const CONTROLS = 'button, a, input, [role="button"]';

/** A dot that pulses, or a button that is busy, stands in for no content. */
function takesRoom(element: Element, leastWidth: number): boolean {
  const dom = safely(element);
  return isDisplayed(element) && dom.getBoundingClientRect().width >= leastWidth && !dom.closest(CONTROLS);
}

/** A progress bar that is idle may stay in the page with no height. An empty box may still be drawn by its `::after`. */
function isCollapsed(element: Element): boolean {
  const dom = safely(element);
  if (!dom.checkVisibility || dom.getBoundingClientRect().height > 0) return false;
  const clips = dom.ownerDocument.defaultView?.getComputedStyle(element).overflowY !== 'visible';
  const children = listOf(dom.children);
  return clips || (children.length > 0 && children.every(isCollapsed));
}

function placeholderIn(document: Document): Element | undefined {
  const isSkeleton = (element: Element): boolean =>
    takesRoom(element, 40) && glanceAt(element, 1).length === 0 && !matches(element, 'img, :has(img)');
  return (
    selectAll(document, BUSY).find((each) => takesRoom(each, 1)) ?? selectAll(document, SKELETONS).find(isSkeleton)
  );
}

function spinnerIn(document: Document, texts: Text[]): Element | undefined {
  const saysLoading = texts.find(({ data }) => LOADING_TEXT.test(flatten(data).trim()))?.parentElement;
  // A field for a number, with its arrows, is called a spinner too.
  const isOfNumberField = (element: Element): boolean =>
    /spinner/i.test(element.getAttribute('class') ?? '') &&
    [element, element.parentElement?.closest('[class*="spinner" i]')].some((box) => box?.matches('input, :has(input)'));
  const isSpinner = (element: Element): boolean =>
    takesRoom(element, 8) && !isCollapsed(element) && glanceAt(element, 40).length < 40 && !isOfNumberField(element);
  return saysLoading ?? selectAll(document, SPINNERS).find(isSpinner);
}

export function arrivalOf(document: Document): Arrival {
  const dom = safely(document);
  const root = dom.body ?? dom.documentElement;
  const { texts, length, hasObjects } = root ? glanceAt(root) : { texts: [], length: 0, hasObjects: false };
  const [main] = selectAll(document, 'main, [role="main"]');
  const placeholder = placeholderIn(document);
  const spinner = spinnerIn(document, main ? [...texts, ...glanceAt(main).texts] : texts);
  const little = length > 0 || hasObjects ? 'little' : 'none';
  return {
    content: length >= LITTLE_TEXT ? 'some' : little,
    hasScripts: selectAll(document, 'script:not([type*="json" i])').length > 0,
    hasEmptyMount: selectAll(document, MOUNTS).some(isEmpty),
    placeholder: placeholder && startTagOf(placeholder),
    spinner: spinner && startTagOf(spinner),
  };
}
