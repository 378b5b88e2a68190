import { type CauseIndex, folded, type IndexRow } from '../data.js';

export interface Choice {
  tags: number[];
  query: string;
  isByCount: boolean;
}

/** The ranks of the causes that have each tag, and each word of the query in one of their texts. */
export function matching({ texts, rows }: CauseIndex, { tags, query, isByCount }: Choice): number[] {
  const words = folded(query).split(/\s+/).filter(Boolean);
  // Causes share most texts, so each is searched once.
  const hitsByWord = words.map((word) => texts.map((text) => text.includes(word)));
  const ranks: number[] = [];
  rows.forEach(([, , ownTags, ownTexts], rank) => {
    if (tags.every((tag) => ownTags.includes(tag)) && hitsByWord.every((hits) => ownTexts.some((at) => hits[at])))
      ranks.push(rank);
  });
  const countAt = (rank: number): number => (rows[rank] as IndexRow)[1];
  return isByCount ? ranks.sort((one, other) => countAt(other) - countAt(one)) : ranks;
}
