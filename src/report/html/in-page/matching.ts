import { type CauseIndex, folded, type IndexRow } from '../data.js';

export interface Choice {
  tags: number[];
  query: string;
  /** The number of the one page whose causes are wanted. */
  page: number | undefined;
  isByCount: boolean;
}

export const countOf = ([, count, , , onPages]: IndexRow, page: number | undefined): number =>
  page === undefined ? count : (onPages[page] ?? 0);

/** The ranks of the causes that have each tag, and each word of the query in one of their texts. */
export function matching({ texts, rows }: CauseIndex, { tags, query, page, isByCount }: Choice): number[] {
  const words = folded(query).split(/\s+/).filter(Boolean);
  // Causes share most texts, so each is searched once.
  const hitsByWord = words.map((word) => texts.map((text) => text.includes(word)));
  const countAt = (rank: number): number => countOf(rows[rank] as IndexRow, page);
  const ranks: number[] = [];
  rows.forEach(([, , ownTags, ownTexts], rank) => {
    if (countAt(rank) === 0) return;
    if (tags.every((tag) => ownTags.includes(tag)) && hitsByWord.every((hits) => ownTexts.some((at) => hits[at])))
      ranks.push(rank);
  });
  return isByCount ? ranks.sort((one, other) => countAt(other) - countAt(one)) : ranks;
}
