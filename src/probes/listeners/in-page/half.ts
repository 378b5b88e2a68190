import { askMainWorld } from '../../../browser/in-page/bridge.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { selectAll } from '../../../page/dom.js';
import type { HandlerKind } from '../../../page/evidence.js';
import { kindOfEvent } from '../event-kinds.js';

export interface Listener {
  /** Its place in the list of nodes. The window has none. */
  node?: number;
  type: string;
  source: string;
  /** It was made by `bind`, as React's listeners are. */
  isBound: boolean;
}

/** A handler that is empty, or only stops its event, offers the mouse nothing. */
function doesNothing(source: string): boolean {
  const body = source.replace(/^\s*(?:function\b[^(]*\([^)]*\)|\([^)]*\)\s*=>|\w+\s*=>)/, '');
  const idle =
    /[\w.]+\.(?:stop(?:Immediate)?Propagation|preventDefault)\(\)|return\s*(?:false|!1|true|!0)?|void[ (]0\)?/g;
  return /^[\s{};,]*$/.test(body.replace(idle, ''));
}

/** Bootstrap's components listen on the document for these. */
const DECLARED_CONTROLS = '[data-bs-toggle], [data-bs-dismiss], [data-bs-slide], [data-bs-slide-to]';
const HOVER_TOGGLES = '[data-bs-toggle="tooltip"], [data-bs-toggle="popover"]';

/** The selectors that a delegating handler tests its event's target against. */
function selectorsIn(source: string): string[] {
  const tests = source.matchAll(/(!\s*)?[\w.?]*\.(?:closest|matches)\(\s*(["'`])(.+?)\2\s*\)/g);
  return [...tests].flatMap(([, isNegated, , selector]) => (isNegated ? [] : (selector as string)));
}

function noteDelegated(container: Node, selector: string): void {
  const page = pageAtRest();
  try {
    for (const node of selectAll(container as Element, selector))
      page.evidence.of('delegatedClick').set(page.elementOf(node), true);
  } catch {
    // The selector is put together at run time.
  }
}

export function noteListeners(listeners: Listener[], nodes: (Node | undefined)[]): void {
  const page = pageAtRest();
  const handlers = page.evidence.of('handlers');
  const clickCode = page.evidence.of('clickCode');
  const kindsAt = (node: Node): Set<HandlerKind> => {
    const owner = node instanceof ShadowRoot ? node.host : node;
    if (!(owner instanceof Element) || owner === document.body || owner === document.documentElement) {
      return page.evidence.pageHandlers;
    }
    const element = page.elementOf(owner);
    const kinds = handlers.get(element) ?? new Set();
    handlers.set(element, kinds);
    return kinds;
  };
  const note = (node: Node, type: string, source: string): void => {
    const kind = kindOfEvent(type);
    if (!kind || (kind !== 'key' && doesNothing(source))) return;
    kindsAt(node).add(kind);
    if (kind !== 'click') return;
    // Vue wraps every handler in the same code.
    if (node instanceof Element && !/_vts|\.attached/.test(source)) {
      const element = page.elementOf(node);
      clickCode.set(element, [...(clickCode.get(element) ?? []), source]);
    }
    for (const selector of selectorsIn(source)) noteDelegated(node, selector);
    if (source.includes('delegateTarget') && node === document)
      noteDelegated(node, `:is(${DECLARED_CONTROLS}):not(${HOVER_TOGGLES})`);
  };

  const { value: records = [], nodes: owners = [] } = askMainWorld(document, 'handlers') ?? {};
  const passedOn = new Map<Node, Set<HandlerKind | undefined>>();
  for (const { node: index, type, source } of records) {
    const node = owners[index] as Node;
    if (source !== undefined) note(node, type, source);
    else passedOn.set(node, (passedOn.get(node) ?? new Set<HandlerKind | undefined>()).add(kindOfEvent(type)));
  }
  for (const { node: index, type, source, isBound } of listeners) {
    const node = index === undefined ? document : nodes[index];
    if (!node || (node !== document && node.ownerDocument !== document)) continue;
    const isLibrarys = isBound || /\.event\.dispatch\.apply|^function[\s\w$]*\(\)\s*\{\s*\}$/.test(source);
    if (!isLibrarys || !passedOn.get(node)?.has(kindOfEvent(type))) note(node, type, source);
  }
}

export class ListenersHalf {
  static readonly probe = 'listeners';
  readonly note = noteListeners;

  /** False if the explorer has no list of this state's listeners. */
  noteListed(): boolean {
    const fileListeners = audit().change?.fileListeners;
    fileListeners?.();
    return fileListeners !== undefined;
  }
}
