import { OptionError } from '../audit/selection.js';
import { selectAll } from '../page/dom.js';

export interface Mounted {
  root: Element | Document;
  remove(): void;
}

const WHOLE_PAGE = /^\s*(<!--.*?-->\s*)*<(!doctype|html|head|body)[\s>]/is;

/** A string is data: none of its scripts or handlers run. The handlers' names stay, as rules read them. */
function disarm(tree: ParentNode): void {
  for (const element of selectAll(tree, '*')) {
    if (element.localName === 'script' || element.localName === 'base') element.remove();
    for (const name of element.getAttributeNames()) {
      if (/^on(load|error|toggle|focus|animation|begin)/.test(name)) element.setAttribute(name, '');
    }
    if (/^i?frame$/.test(element.localName)) element.setAttribute('sandbox', 'allow-same-origin');
  }
}

/** Puts HTML where its styles apply: a part of a page in the document, and a whole page in a frame. */
export function mount(markup: string, document: Document | undefined, matcher: string): Mounted {
  if (!document?.defaultView) {
    throw new OptionError(
      `${matcher}() needs a DOM to read an HTML string. Set the test environment to jsdom or happy-dom.`,
    );
  }
  if (!/<[a-z]/i.test(markup)) throw new TypeError(`${matcher}() was given a string with no HTML in it.`);
  const home = document.body ?? document.documentElement;
  if (!WHOLE_PAGE.test(markup)) {
    const template = document.createElement('template');
    template.innerHTML = markup;
    disarm(template.content);
    const root = document.createElement('div');
    root.append(template.content);
    home.append(root);
    return { root, remove: () => root.remove() };
  }
  const parsed = new document.defaultView.DOMParser().parseFromString(markup, 'text/html');
  disarm(parsed);
  const frame = document.createElement('iframe');
  frame.style.cssText = 'width: 1280px; height: 720px';
  home.append(frame);
  const root = frame.contentDocument as Document;
  root.open();
  root.write(`${parsed.doctype ? '<!doctype html>' : ''}${parsed.documentElement.outerHTML}`);
  root.close();
  return { root, remove: () => frame.remove() };
}
