import { partnersOf } from '../fix/verify/partners.js';
import type { ShownElement } from '../source/appearance.js';

type Children = Map<ShownElement | undefined, ShownElement[]>;

function childrenAmong(elements: readonly ShownElement[]): Children {
  const children: Children = new Map(elements.map((element) => [element, []]));
  for (const element of elements) children.get(element.parent)?.push(element);
  return children;
}

const tagsOf = (elements: readonly ShownElement[]): string => elements.map(({ tag }) => tag).join();

const isAlike = (one: ShownElement, other: ShownElement): boolean =>
  one.tag === other.tag && one.text === other.text && String(one.classes) === String(other.classes);

/** The elements of one state before and after edits that Curbcut has not made. */
export class ElementPairs {
  private readonly partners: Map<ShownElement, ShownElement | undefined>;
  private readonly childrenAfter: Children;

  constructor(before: readonly ShownElement[], after: readonly ShownElement[]) {
    // Offsets in a file mean nothing after such edits, so the elements are paired by their looks.
    for (const element of [...before, ...after]) element.written = undefined;
    this.partners = new Map(partnersOf(before, after));
    this.childrenAfter = childrenAmong(after);
    // Where a box has the same tags in it as before, each has kept its place, whatever its words are now.
    for (const [parent, children] of childrenAmong(before)) {
      const partner = parent && this.partners.get(parent);
      const now = (partner && this.childrenAfter.get(partner)) ?? [];
      if (tagsOf(now) !== tagsOf(children)) continue;
      for (const [index, child] of children.entries()) this.partners.set(child, now[index]);
    }
  }

  partnerOf(element: ShownElement): ShownElement | undefined {
    return this.partners.get(element);
  }

  /** Nothing if the element is still there for people to use. */
  lossOf(element: ShownElement): 'removed' | 'hidden' | undefined {
    const partner = this.partnerOf(element);
    if (!partner) return 'removed';
    // Of two like elements side by side, it is not known which one has gone.
    for (const [other, ofOther] of this.partners)
      if (!ofOther && other.parent === element.parent && isAlike(element, other)) return 'removed';
    const children = this.childrenAfter.get(partner) ?? [];
    const hasWords = [partner, ...children].some(({ text }) => text !== '');
    if (element.text !== '' && !hasWords) return 'removed';
    const isEmptyBox = partner.tag !== element.tag && partner.tag !== 'button' && !hasWords && children.length === 0;
    if (isEmptyBox) return 'removed';
    return partner.isConcealed && !element.isConcealed ? 'hidden' : undefined;
  }
}
