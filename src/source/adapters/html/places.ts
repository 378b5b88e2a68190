import type { TraceContext } from '../../context.js';
import { sourceOf } from '../../document-source.js';
import type { ElementRecord } from '../../in-page/elements.js';
import type { SourceFile } from '../../source-file.js';
import { type JsxPlace, jsxPlacesOf } from '../jsx/places.js';
import { align, alignTrees } from './alignment.js';
import { type Markup, parseHtml, parseXml, type SourceElement, type SourceTree } from './markup.js';

export interface MarkupPlace {
  kind: 'markup';
  file: SourceFile;
  element: SourceElement;
  isXml: boolean;
}

/** Where an element of the page was written. */
export type Place = MarkupPlace | JsxPlace | { kind: 'script' } | { kind: 'unknown' };

/** A document's source, and the file that it is edited in. */
export interface DocumentMarkup {
  file: SourceFile;
  markup: Markup;
  url: string;
}

export interface Places {
  source?: DocumentMarkup;
  /** By the numbers of the elements. */
  places: Place[];
  /** Names each element in a way that holds from one load to the next, whatever has been fixed. */
  stableIds: string[];
  /** The tag of any element, by its place in the document's sequence. */
  inSequence(index: number): MarkupPlace | undefined;
}

export function stableIdInMarkup({ file, element: { tag, startTag, span } }: MarkupPlace): string {
  // A fix may give one of these the tag that it lacked.
  return /^(html|head|body)$/.test(tag) ? tag : `${startTag ? '' : tag}${file.stableIdAt(span.start)}`;
}

/** Below this share of its elements in the response, a local file is another page, or a template. */
const LEAST_SHARED = 0.9;

/** A server may add to a file, as a development server adds its scripts. Then the response is matched to the file. */
async function markupBehind(
  { files, addresses }: TraceContext,
  url: string,
  text: string,
  served: Markup,
): Promise<DocumentMarkup & { indexOf(index: number): number }> {
  const parse = served.isXml ? parseXml : parseHtml;
  const local = await files.behind(url, addresses);
  for (const load of [async () => local, () => files.response(url, addresses, text)]) {
    const file = await load();
    if (!file) continue;
    if (file.text === text) return { file, markup: served, url, indexOf: (index) => index };
    const markup = parse(file.text);
    const pairs = align(served.signatures(), markup.signatures(), true);
    const isLike = pairs.filter((place) => place >= 0).length >= markup.elements.length * LEAST_SHARED;
    if (isLike || file !== local) return { file, markup, url, indexOf: (index) => pairs[index] ?? -1 };
  }
  throw new Error('A response is always a source.');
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

/** Finds each element that the page's side has given a number. */
export async function findPlaces(context: TraceContext): Promise<Places> {
  const [parsedTags, document] = await Promise.all([
    context.world.call('parsedTags'),
    sourceOf(context.document, context.page).catch(() => undefined),
  ]);
  const served = document?.url === undefined ? undefined : (document.isXml ? parseXml : parseHtml)(document.text);
  const source = served && document?.url ? await markupBehind(context, document.url, document.text, served) : undefined;
  const inServed = served ? await pairUp(context, served, null, parsedTags) : [];
  // Once each tag has its element, any others are a script's.
  const unpaired = [...inServed.keys()].filter((index) => inServed[index] === -1);
  const isComplete = parsedTags !== undefined && inServed.length - unpaired.length === served?.elements.length;
  const elements = await context.world.call('describeElements', isComplete ? unpaired : []);

  type Spot = { tree: SourceTree; index: number } | 'script' | 'unknown';
  const shadowRoots = new Map<number, { tree: SourceTree; pairs: number[] } | undefined>();
  async function spotOf(number: number): Promise<Spot> {
    const { host, index } = elements[number] as ElementRecord;
    if (host === undefined && index < 0 && parsedTags !== undefined) return 'script';
    if (host === undefined)
      return source ? { tree: source.markup, index: source.indexOf(inServed[index] ?? -1) } : 'unknown';
    const ofHost = await spotOf(host);
    if (typeof ofHost === 'string' || ofHost.index < 0) return ofHost === 'script' ? ofHost : 'unknown';
    if (!shadowRoots.has(host)) {
      const tree = ofHost.tree.shadowRootOf(ofHost.index);
      shadowRoots.set(host, tree && { tree, pairs: await pairUp(context, tree, number) });
    }
    const root = shadowRoots.get(host);
    return root ? { tree: root.tree, index: root.pairs[index] ?? -1 } : 'script';
  }

  const places: Place[] = [];
  for (const number of elements.keys()) {
    const spot = await spotOf(number);
    const element = typeof spot === 'string' ? undefined : spot.tree.elements[spot.index];
    places.push(
      element && source
        ? { kind: 'markup', file: source.file, element, isXml: source.markup.isXml }
        : { kind: spot === 'script' ? spot : 'unknown' },
    );
  }

  const inJsx = await jsxPlacesOf(
    context,
    [...places.keys()].filter((number) => places[number]?.kind !== 'markup' || !source?.file.facts.path),
  );

  function stableIdOf(number: number): string {
    const ofJsx = inJsx.get(number)?.stableId;
    if (ofJsx) return ofJsx;
    const [place, { anchor, index, tag }] = [places[number] as Place, elements[number] as ElementRecord];
    if (place.kind !== 'markup') return anchor ? stableIdOf(anchor.element) + anchor.steps : `${tag} ${index}`;
    return stableIdInMarkup(place);
  }
  function inSequence(index: number): MarkupPlace | undefined {
    const element = source?.markup.elements[source.indexOf(inServed[index] ?? -1)];
    return source && element && { kind: 'markup', file: source.file, element, isXml: source.markup.isXml };
  }
  const stableIds = [...elements.keys()].map(stableIdOf);
  return { source, stableIds, inSequence, places: places.map((place, number) => inJsx.get(number) ?? place) };
}
