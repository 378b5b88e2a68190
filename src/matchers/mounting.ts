import { OptionError } from '../audit/selection.js';
import { listOf, matches, selectAll } from '../page/dom.js';
import { tokens } from '../page/strings.js';
import { referenceProperties } from '../standards/aria-attributes.js';

export interface Mounted {
  root: Element | Document;
  remove(): void;
}

const WHOLE_PAGE = /^\s*((<!--.*?-->|<\?xml[^>]*>)\s*)*<(!doctype|html|head|body)[\s>]/is;

/** What a part must stand in to keep its meaning, from the outside in. */
const SETTINGS: [tags: RegExp, parents: string[]][] = [
  [/^li$/, ['ul']],
  [/^d[td]$/, ['dl']],
  [/^t[dh]$/, ['table', 'tbody', 'tr']],
  [/^tr$/, ['table', 'tbody']],
  [/^(caption|colgroup|thead|tbody|tfoot)$/, ['table']],
];

/** By these, one element finds another, or joins its group. */
const TIES = ['id', 'name', 'for', 'form', 'list', 'headers', ...Object.keys(referenceProperties)];

/** A string is data: none of its scripts or handlers run. The handlers' names stay, as rules read them. */
function disarm(tree: ParentNode): void {
  for (const element of selectAll(tree, '*')) {
    if (element.localName === 'script' || element.localName === 'base') element.remove();
    for (const name of element.getAttributeNames()) {
      if (/^on(load|error|toggle|focus|animation|begin)/.test(name)) element.setAttribute(name, '');
    }
    if (/^i?frame$/.test(element.localName)) element.setAttribute('sandbox', 'allow-same-origin');
    if (element.localName === 'template' && 'content' in element) disarm(element.content as DocumentFragment);
  }
}

/** Neither `innerHTML` nor jsdom's parser attaches declarative shadow roots. */
function attachDeclaredRoots(tree: ParentNode): void {
  for (const template of selectAll(tree, 'template[shadowrootmode]') as HTMLTemplateElement[]) {
    try {
      const root = (template.parentNode as Element).attachShadow({ mode: 'open' });
      root.append(template.content);
      template.remove();
      attachDeclaredRoots(root);
    } catch {
      // Its parent has a root already, or can't have one. A browser then leaves the template too.
    }
  }
}

/** A `div` with a part of a page in it. */
function partOf(markup: string, document: Document): Element {
  const first = /^\s*(?:<!--.*?-->\s*)*<([a-z][^\s/>]*)/is.exec(markup)?.[1]?.toLowerCase() ?? '';
  const parents = SETTINGS.find(([tags]) => tags.test(first))?.[1] ?? [];
  const template = document.createElement('template');
  template.innerHTML = parents.reduceRight((inner, tag) => `<${tag}>${inner}</${tag}>`, markup);
  disarm(template.content);
  const root = document.createElement('div');
  root.append(template.content);
  return root;
}

const tiesIn = (tree: ParentNode): string[] =>
  selectAll(tree, TIES.map((name) => `[${name}]`).join()).flatMap((element) =>
    TIES.flatMap((name) => tokens(element.getAttribute(name) ?? '')),
  );

/** Whether what the document already holds would change how a part reads, or the part would change the document. */
function clashes(part: Element, document: Document): boolean {
  if (part.querySelector('meta[http-equiv]')) return true;
  if (selectAll(document, 'dialog[open]').some((dialog) => matches(dialog, ':modal'))) return true;
  const ties = new Set(tiesIn(part));
  return ties.size > 0 && tiesIn(document).some((tie) => ties.has(tie));
}

function cssOf(document: Document): string {
  const sheets = [...listOf<CSSStyleSheet>(document.styleSheets), ...(document.adoptedStyleSheets ?? [])];
  const texts = sheets.map((sheet) => {
    if (sheet.disabled || sheet.ownerNode?.isConnected === false) return '';
    try {
      const text = listOf(sheet.cssRules)
        .map(({ cssText }) => cssText)
        .join('\n');
      return sheet.media?.mediaText ? `@media ${sheet.media.mediaText} {${text}}` : text;
    } catch {
      // A sheet from another origin can't be read.
      return '';
    }
  });
  return texts.join('\n');
}

function inFrame(markup: string, document: Document): Mounted & { root: Document } {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'width: 1280px; height: 720px';
  // happy-dom gives a frame no document but that of its srcdoc, which a browser would load too late.
  const isHappyDom = 'happyDOM' in (document.defaultView as Window);
  if (isHappyDom) frame.srcdoc = markup;
  (document.body ?? document.documentElement).append(frame);
  const root = frame.contentDocument as Document;
  if (!isHappyDom) {
    root.open();
    root.write(markup);
    root.close();
  }
  return { root, remove: () => frame.remove() };
}

/** Puts a part in an empty page that is styled as the document is. */
function apart(part: Element, document: Document): Mounted {
  const { root, remove } = inFrame('<!doctype html><html><head></head><body></body></html>', document);
  for (const key of ['documentElement', 'body'] as const) {
    for (const { name, value } of listOf(document[key]?.attributes ?? []))
      if (/^(class|style|lang|dir|data-.*)$/.test(name)) root[key].setAttribute(name, value);
  }
  const style = root.createElement('style');
  style.textContent = cssOf(document);
  root.head.append(style);
  root.body.append(part);
  return { root: part, remove };
}

function place(markup: string, document: Document, view: typeof globalThis): Mounted {
  if (WHOLE_PAGE.test(markup)) {
    const page = markup.replace(/^\s*(<\?xml[^>]*>)?/, '');
    const parsed = new view.DOMParser().parseFromString(page, 'text/html');
    disarm(parsed);
    return inFrame(`${parsed.doctype ? '<!doctype html>' : ''}${parsed.documentElement.outerHTML}`, document);
  }
  const root = partOf(markup, document);
  if (clashes(root, document)) return apart(root, document);
  (document.body ?? document.documentElement).append(root);
  return { root, remove: () => root.remove() };
}

/** Puts HTML where its styles apply: a part of a page in the document if it can, and a whole page in a frame. */
export function mount(markup: string, document: Document | undefined, matcher: string): Mounted {
  if (!document?.defaultView) {
    throw new OptionError(
      `${matcher}() needs a DOM to read an HTML string. Set the test environment to jsdom or happy-dom.`,
    );
  }
  if (!/<[a-z]/i.test(markup)) throw new TypeError(`${matcher}() was given a string with no HTML in it.`);
  const mounted = place(markup, document, document.defaultView);
  attachDeclaredRoots(mounted.root);
  return mounted;
}
