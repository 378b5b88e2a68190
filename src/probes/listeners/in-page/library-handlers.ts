import type { HandlerRecord } from '../../../browser/in-page/bridge.js';
import { answer, bare } from '../../../browser/in-page/main-world/natives.js';

type Note = (node: Node, type: string, handler?: unknown) => void;
type Fields = Record<string, unknown>;
type JQueryEvents = Record<string, { selector?: string; handler: unknown }[]>;

const MOST_SOURCE = 200;
const REACT_TYPES = ['click', 'mousedown', 'mouseover', 'mouseout', 'drop', 'keydown', 'focusin', 'change'];

/** jQuery has one listener for each type, and keeps the handlers, with the selectors of delegated ones, beside it. */
function readJQuery(owner: Element | Document, events: JQueryEvents | undefined, note: Note): void {
  for (const type in events) {
    note(owner, type);
    for (const { selector, handler } of events[type] ?? []) {
      try {
        const targets = selector ? owner.querySelectorAll(selector.replace(/^\s*>/, ':scope >')) : [owner];
        for (let at = 0; at < targets.length; at++) note(targets[at] as Node, type, handler);
      } catch {
        // The selector is in jQuery's own syntax.
        note(owner, type, handler);
      }
    }
  }
}

/** React listens at its root, and gives an element with `onClick` an empty listener of its own. */
function readReact(node: Node, props: Fields, note: Note): void {
  if (props.onClick) note(node, 'click');
  for (const name in props) {
    if (/^on[A-Z]/.test(name) && props[name]) note(node, name.replace(/^on|Capture$/g, '').toLowerCase(), props[name]);
  }
}

function readNode(node: Element | Document, note: Note): void {
  const fields = node as unknown as Fields;
  for (const key of Object.keys(node)) {
    if (key.startsWith('__reactProps$') || key.startsWith('__reactEventHandlers$')) {
      readReact(node, fields[key] as Fields, note);
    } else if (key.startsWith('_reactListening')) {
      for (const type of REACT_TYPES) note(node, type);
    } else if (/^jQuery\d+$/.test(key)) {
      // Before version 3 the element holds only a number.
      const library = Reflect.get(window, 'jQuery') as { _data?(node: Node, name: string): JQueryEvents } | undefined;
      readJQuery(node, (fields[key] as { events?: JQueryEvents })?.events ?? library?._data?.(node, 'events'), note);
    } else if (/^(__|\$\$)[a-z]+$/.test(key) && fields[key]) {
      // Svelte and Solid keep a delegated handler on its element.
      note(node, key.slice(2), fields[key]);
    }
  }
  // Later versions of Svelte 5 keep them together, under a symbol.
  const symbol = Object.getOwnPropertySymbols(node).find(({ description }) => description === 'events');
  const delegated: Fields = (symbol && Reflect.get(node, symbol)) || {};
  for (const type in delegated) if (delegated[type]) note(node, type, delegated[type]);
}

export function answerHandlers(options: AddEventListenerOptions): void {
  const respond = (indexOf: (node: Node) => number): HandlerRecord[] => {
    const records: HandlerRecord[] = bare([]);
    const note: Note = (node, type, handler) => {
      const source = handler === undefined ? undefined : String(handler).slice(0, MOST_SOURCE);
      records[records.length] = bare({ node: indexOf(node), type, source });
    };
    readNode(document, note);
    const trees: (Document | ShadowRoot)[] = [document];
    for (const tree of trees) {
      for (const element of tree.querySelectorAll('*')) {
        readNode(element, note);
        if (element.shadowRoot instanceof ShadowRoot) trees.push(element.shadowRoot);
      }
    }
    return records;
  };
  // The page may have replaced a built-in that this needs. The listeners that the browser knows of still count.
  const safely: typeof respond = (indexOf) => {
    try {
      return respond(indexOf);
    } catch {
      return bare([]);
    }
  };
  answer('handlers', safely, options);
}
