import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { isVisible, visibleLinesOf } from '../../page/layout/clipping.js';
import type { Page } from '../../page/page.js';
import { type Passage, type Piece, passagesOf, SENTENCE } from '../../page/passages.js';
import { isShown, rendersChildren } from '../../page/visibility.js';
import { childlessTags } from '../../standards/html.js';
import { quote } from '../phrases.js';

interface Repeat extends Passage {
  /** A linked page that has it too. */
  address: string | undefined;
}

/** Passages in a row that linked pages have too. */
export interface Block {
  passages: Repeat[];
  /** WCAG 2.4.1 does not count single words, phrases or links as blocks. */
  isSizeable: boolean;
}

interface PlacedPiece extends Piece {
  isOwn: boolean;
  /** The element of this piece, or of the first after it that is not repeated. */
  nextOwn: PageElement | undefined;
}

export const linkAround = closestFact((element) => element.role === 'link');

function isPerceivable({ element }: Piece): boolean {
  if (!isShown(element) || !(childlessTags.has(element.tag) || rendersChildren(element))) return false;
  return element.isExposed || isVisible(element) || visibleLinesOf(element).length > 0;
}

const lengthOf = (passages: Passage[]): number => passages.reduce((sum, { text }) => sum + text.length, 0);

const survey = pageFact((page) => {
  const repeats = page.evidence.of('repeats').get(page.all[0] as PageElement) ?? [];
  const perceivable = passagesOf(page)
    .map((passage, index) => ({ ...passage, pieces: passage.pieces.filter(isPerceivable), address: repeats[index] }))
    .filter(({ pieces }) => pieces.length > 0);

  const ownLength = lengthOf(perceivable.filter(({ address }) => !address));
  const blocks: Block[] = [];
  let ownBefore = 0;
  let run: Repeat[] = [];
  for (const passage of perceivable) {
    if (passage.address) {
      run.push(passage);
      continue;
    }

    // A footer is in nobody's way, though a date or a credit of the page's own may follow it.
    if (run.length > 0 && ownBefore * 2 <= ownLength) {
      const links = new Set(run.flatMap(({ pieces }) => pieces.flatMap(({ element }) => linkAround(element) ?? [])));
      const isSizeable = links.size > 1 || (links.size > 0 && run.length > 1) || lengthOf(run) >= SENTENCE;
      // Deeper in a page, a few words that another page has too are chance.
      if (isSizeable || ownBefore === 0) blocks.push({ passages: run, isSizeable });
    }
    ownBefore += passage.text.length;
    run = [];
  }

  const pieces = perceivable.flatMap(({ pieces: each, address }) =>
    each.map((piece): PlacedPiece => ({ ...piece, isOwn: !address, nextOwn: undefined })),
  );
  pieces.reduceRight((next: PageElement | undefined, piece) => {
    piece.nextOwn = piece.isOwn ? piece.element : next;
    return piece.nextOwn;
  }, undefined);
  return { blocks, pieces, start: pieces.find(({ isOwn }) => !isOwn)?.position ?? Number.POSITIVE_INFINITY };
});

/** The repeated blocks that come before most of the page's own content. None where the links probe has not run. */
export const blocksOf = (page: Page): Block[] => (page.evidence.of('repeats').size > 0 ? survey(page).blocks : []);

export const followsRepeats = (element: PageElement): boolean => survey(element.page).start <= element.order;

function firstPieceFrom({ page, order }: PageElement): PlacedPiece | undefined {
  const { pieces } = survey(page);
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((pieces[middle] as Piece).position > order) high = middle;
    else low = middle + 1;
  }
  return pieces[low];
}

/** The ACT rules' "non-repeated content after repeated content". An element is repeated only if all inside it is. */
export function holdsOwnContent(element: PageElement): boolean {
  const own = followsRepeats(element) && firstPieceFrom(element)?.nextOwn;
  return own ? element.contains(own) : false;
}

/** The ACT rules' "just before" such content. */
export function leadsToOwnContent(element: PageElement): boolean {
  return holdsOwnContent(element) || (followsRepeats(element) && firstPieceFrom(element)?.isOwn === true);
}

/** Its passages may be on different pages, so this quotes those of the page that has the longest. */
export function describeBlock({ passages }: Block): Message {
  const { address = '' } = passages.reduce((one, other) => (other.text.length > one.text.length ? other : one));
  const texts = passages.flatMap((passage) => (passage.address === address ? passage.text : []));
  return msg`The block ${quote(texts.slice(0, 10).join(' '))} is repeated on ${quote(new URL(address).pathname)}`;
}
