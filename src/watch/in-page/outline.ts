import { digest } from '../../audit/fingerprint.js';
import { arrivalOf, isDisplayed } from '../../page/arrival.js';
import { ELEMENT_NODE, listOf, safely, selectAll, TEXT_NODE } from '../../page/dom.js';

// This reads the DOM without a model, as it runs before each step of a test.

export interface Outline {
  /** The same wherever a test meets this state, whatever its counts, its times and the text in its fields. */
  key: string;
  url: string;
  isBlank: boolean;
  /** Its markup or one of its style sheets has yet to arrive. */
  isLoading: boolean;
  /** A transition is under way. */
  isMoving: boolean;
}

const UNSHOWN = /^(script|noscript|template)$/;
/** Scripts make these up anew on each load, or they follow the pointer and the keys. */
const PASSING = /^(id|for|value|nonce|aria-(controls|owns|labelledby|describedby|errormessage|activedescendant))$/;
/** A digit in these tells a colour or a level. */
const EXACT = /^(class|style|tabindex|aria-level)$/;
const LONGEST = 200;

const withoutFigures = (text: string): string => text.slice(0, LONGEST).replace(/\d+/g, '0');

function attributeOf({ name, value }: Attr): string {
  if (PASSING.test(name)) return name;
  if (!EXACT.test(name)) return `${name}=${withoutFigures(value)}`;
  return `${name}=${value.replace(/[\d.]+(px|%)|\S*(focus|hover|ripple)\S*/gi, '')}`;
}

function lookOf(element: Element): string {
  const dom = safely(element);
  const texts = listOf(dom.childNodes).filter((node) => safely(node).nodeType === TEXT_NODE);
  const text = texts.map(({ nodeValue }) => withoutFigures(nodeValue?.trim() ?? ''));
  const isChecked = (element as HTMLInputElement).checked === true;
  return `${listOf(dom.attributes).map(attributeOf)} ${text} ${isDisplayed(element)} ${isChecked}`;
}

function innerElementsOf(element: Element): Element[] {
  const dom = safely(element);
  const framed = dom.localName === 'iframe' ? (element as HTMLIFrameElement).contentDocument : null;
  const nodes = [dom, dom.shadowRoot, framed].flatMap((parent) => listOf(parent?.childNodes ?? []));
  return nodes.filter((node): node is Element => safely(node).nodeType === ELEMENT_NODE);
}

/** A set, so that one more row like the others changes nothing. */
function looksIn(document: Document): Set<string> {
  const looks = new Set<string>();
  const pending = document.documentElement ? [{ element: document.documentElement as Element, above: '' }] : [];
  for (const { element, above } of pending) {
    const { localName } = safely(element);
    if (UNSHOWN.test(localName)) continue;
    const path = digest(`${above} ${localName}`);
    looks.add(`${path} ${lookOf(element)}`);
    for (const inner of innerElementsOf(element)) pending.push({ element: inner, above: path });
  }
  return looks;
}

function awaitsSheet(document: Document): boolean {
  const links = selectAll(document, 'link[rel="stylesheet" i][href]:not([disabled])') as HTMLLinkElement[];
  return document.readyState !== 'complete' && links.some(({ sheet }) => !sheet);
}

const isUnderWay = ({ playState, effect }: Animation): boolean =>
  playState === 'running' && Number.isFinite(effect?.getComputedTiming().endTime);

export function outlineOf(document: Document): Outline {
  const view = document.defaultView as Window;
  const setting = [view.innerWidth, view.matchMedia('(prefers-color-scheme: dark)').matches];
  return {
    key: digest(`${setting} ${[...looksIn(document)].sort()}`),
    url: view.location.href,
    isBlank: arrivalOf(document).content === 'none',
    isLoading: document.readyState === 'loading' || awaitsSheet(document),
    isMoving: document.getAnimations().some(isUnderWay),
  };
}
