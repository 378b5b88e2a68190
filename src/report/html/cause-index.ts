import { kindOf } from '../../audit/grouping.js';
import type { CauseWithPlaces } from '../../results/causes.js';
import { groupsAffectedBy } from '../../standards/affected.js';
import { type CauseIndex, type CountsByPage, folded, type IndexRow } from './data.js';
import { anchorOf } from './entry.js';
import { nameOf } from './page-link.js';
import type { Writing } from './writing.js';

export type Facet = 'kind' | 'impact' | 'effort' | 'rule' | 'criterion' | 'group';

export interface Indexed {
  index: CauseIndex;
  /** The value for a filter, if any cause has it. */
  tagOf(facet: Facet, value: string): number | undefined;
}

function numberIn(table: Map<string, number>, text: string): number {
  if (!table.has(text)) table.set(text, table.size);
  return table.get(text) as number;
}

/** All that filters and searches need, so that an entry is unpacked only to be shown. */
export function indexOf({ helpOf, report }: Writing, ranking: readonly CauseWithPlaces[]): Indexed {
  const tags = new Map<string, number>();
  const texts = new Map<string, number>();
  const pageNumbers = new Map(report.pages.map((page, number) => [page, number]));
  const rows = ranking.map((cause): IndexRow => {
    const { rule, criteria, impact, effort, message, selector, html, source, sourceFile, places } = cause;
    const kind = kindOf(cause);
    const facets = [`kind ${kind}`, `impact ${impact}`, `rule ${rule}`, ...criteria.map((id) => `criterion ${id}`)];
    // A question needs an answer, and perhaps no fix.
    if (kind !== 'question') facets.push(`effort ${effort}`);
    for (const { id } of groupsAffectedBy(criteria)) facets.push(`group ${id}`);
    const onPages: CountsByPage = {};
    for (const { page } of places) {
      const number = pageNumbers.get(page) as number;
      onPages[number] = (onPages[number] ?? 0) + 1;
    }
    const pages = places.map(({ page }) => nameOf(page));
    const own = [
      rule,
      helpOf(rule).summary,
      message,
      selector,
      html,
      source?.file ?? sourceFile ?? '',
      ...criteria,
      ...pages,
    ];
    return [
      anchorOf(cause),
      cause.count,
      facets.map((facet) => numberIn(tags, facet)),
      [...new Set(own)].map((text) => numberIn(texts, text)),
      onPages,
    ];
  });
  return {
    index: { texts: [...texts.keys()].map(folded), rows },
    tagOf: (facet, value) => tags.get(`${facet} ${value}`),
  };
}
