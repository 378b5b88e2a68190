import Specificity from '@bramus/specificity';

const MOST_KEPT = 20_000;
const known = new Map<string, number>();

/** One number that orders specificities. */
export const rankOf = ({ a, b, c }: Record<'a' | 'b' | 'c', number>): number => a * 1e6 + b * 1e3 + c;

/** Throws for a selector that can't be parsed. */
export function specificityOf(selector: string): number {
  if (known.size > MOST_KEPT) known.clear();
  if (!known.has(selector)) {
    const [first] = selector ? Specificity.calculate(selector) : [];
    known.set(selector, first ? rankOf(first.value) : 0);
  }
  return known.get(selector) as number;
}
