import type { TraceContext } from '../../context.js';
import { sourceOf } from '../../document-source.js';
import { noteUnrendered } from '../../file-obstacles.js';
import type { ElementRecord } from '../../in-page/elements.js';
import type { SourceFile } from '../../source-file.js';
import type { DocumentHead } from '../document-head.js';
import type { Place, SourceTag } from '../source-tag.js';
import { align, alignTrees } from './alignment.js';
import { HtmlHead } from './head.js';
import { type Markup, parseHtml, parseXml, type SourceElement, type SourceTree } from './markup.js';
import { HtmlTag } from './tag.js';

/** A document's source, and the file that it is edited in. */
export interface DocumentMarkup {
  file: SourceFile;
  markup: Markup;
  url: string;
}

/** The markup that a document was parsed from, paired with the elements of the page. */
export interface ServedDocument {
  /** Not set if the browser has not kept it. */
  source?: DocumentMarkup;
  /** What the browser received, and the offset there of each numbered element's start tag. */
  response?: { text: string; offsetOf(number: number): number | undefined };
  head?: DocumentHead;
  /** The elements that the page's side has given a number, by that number. */
  elements: ElementRecord[];
  /** Where each of those is in this markup. */
  places: Place[];
  /** The tag of any element, by its place in the document's sequence. */
  tagInSequence(index: number): SourceTag | undefined;
}

/** A document's source, and the index there of each element of the response, or -1. */
interface MatchedMarkup extends DocumentMarkup {
  indexOf(index: number): number;
}

/** An element of a tree in the source. Its index is -1 if it was not found there. */
interface TreePosition {
  tree: SourceTree;
  index: number;
}

/** Below this share of its elements in the response, a local file is another page, or a template. */
const LEAST_SHARED = 0.9;

const parseMarkup = (text: string, isXml: boolean): Markup => (isXml ? parseXml(text) : parseHtml(text));

/** A server may add to a file, as a development server adds its scripts. Then the response is matched to the file. */
async function markupBehind(
  { files, addresses }: TraceContext,
  url: string,
  text: string,
  served: Markup,
): Promise<MatchedMarkup> {
  function match(file: SourceFile): MatchedMarkup & { isAlike: boolean } {
    if (file.text === text) return { file, markup: served, url, indexOf: (index) => index, isAlike: true };
    const markup = parseMarkup(file.text, served.isXml);
    const pairs = align(served.signatures(), markup.signatures(), true);
    const isAlike = pairs.filter((index) => index >= 0).length >= markup.elements.length * LEAST_SHARED;
    return { file, markup, url, indexOf: (index) => pairs[index] ?? -1, isAlike };
  }
  const local = await files.behind(url, addresses);
  if (local?.text === text) noteUnrendered(local);
  const matched = local && match(local);
  return matched?.isAlike ? matched : match(await files.response(url, addresses, text));
}

/** For each element of a sequence in the page, its index in the source's tree. */
async function pairUp(
  { world }: TraceContext,
  tree: SourceTree,
  member: number | null,
  parsedTags?: string,
): Promise<number[]> {
  if (parsedTags === tree.elements.map(({ tag }) => tag).join(' ')) return [...tree.elements.keys()];
  const { signatures, parents } = await world.call('signaturesOf', member);
  const inSource = tree.signatures();
  if (parsedTags !== undefined) return align(signatures, inSource, true);
  const order = tree.treeOrder();
  const positions = new Map(order.map((index, position) => [index, position]));
  const pairs = alignTrees(
    signatures,
    parents,
    order.map((index) => inSource[index] as string),
    order.map((index) => positions.get(tree.parentOf(index)) ?? -1),
  );
  return pairs.map((position) => order[position] ?? -1);
}

export async function readServedDocument(context: TraceContext): Promise<ServedDocument> {
  const [parsedTags, document] = await Promise.all([
    context.world.call('parsedTags'),
    sourceOf(context.document, context.page).catch(() => undefined),
  ]);
  const served = document?.url === undefined ? undefined : parseMarkup(document.text, document.isXml);
  const source = served && document?.url ? await markupBehind(context, document.url, document.text, served) : undefined;
  const inServed = served ? await pairUp(context, served, null, parsedTags) : [];
  // Once each tag has its element, any others are a script's.
  const unpaired = [...inServed.keys()].filter((index) => inServed[index] === -1);
  const isComplete = parsedTags !== undefined && inServed.length - unpaired.length === served?.elements.length;
  const elements = await context.world.call('describeElements', isComplete ? unpaired : []);

  const shadowRoots = new Map<number, { tree: SourceTree; pairs: number[] } | undefined>();
  async function positionOf(number: number): Promise<TreePosition | 'script' | 'unknown'> {
    const { host, index } = elements[number] as ElementRecord;
    if (host === undefined && index < 0 && parsedTags !== undefined) return 'script';
    if (host === undefined)
      return source ? { tree: source.markup, index: source.indexOf(inServed[index] ?? -1) } : 'unknown';
    const ofHost = await positionOf(host);
    if (typeof ofHost === 'string' || ofHost.index < 0) return ofHost === 'script' ? ofHost : 'unknown';
    if (!shadowRoots.has(host)) {
      const tree = ofHost.tree.shadowRootOf(ofHost.index);
      shadowRoots.set(host, tree && { tree, pairs: await pairUp(context, tree, number) });
    }
    const root = shadowRoots.get(host);
    return root ? { tree: root.tree, index: root.pairs[index] ?? -1 } : 'script';
  }

  function tagOf(element: SourceElement | undefined): HtmlTag | undefined {
    return source && element && new HtmlTag(source.file, element, source.markup.isXml);
  }

  const places: Place[] = [];
  for (const number of elements.keys()) {
    const position = await positionOf(number);
    if (typeof position === 'string') places.push(position);
    else places.push(tagOf(position.tree.elements[position.index]) ?? 'unknown');
  }
  function offsetOf(number: number): number | undefined {
    const { host, index } = elements[number] as ElementRecord;
    return host === undefined ? served?.elements[inServed[index] ?? -1]?.startTag?.start : undefined;
  }
  const head = tagOf(source?.markup.elements.find(({ tag }) => tag === 'head'));
  return {
    source,
    response: document && { text: document.text, offsetOf },
    head: head && new HtmlHead(head),
    elements,
    places,
    tagInSequence: (index) => tagOf(source?.markup.elements[source.indexOf(inServed[index] ?? -1)]),
  };
}
