import { coded } from '../../messages/coded.js';
import { type Message, sentences } from '../../messages/message.js';
import { routeAsPath } from '../../page/addresses.js';

const ENDLESS = sentences(
  'It is one more page of a series that may not end.',
  coded('follow-series', 'With the option "maxPages" it is followed.'),
);

/** The addresses by which a crawl came to a page, the page's own first. */
export interface Trail {
  shape: string;
  from?: Trail;
}

/** A calendar never ends, and its pages are all alike. */
const MOST_DATES = 12;
const MOST_QUERIES = 100;
const LONGEST_CHAIN = 100;
const LONGEST_ADDRESS = 2000;

const MONTHS =
  /(?<![a-z])(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)(?![a-z])/gi;
const DATED =
  /calend[ae]r|kalender|agenda|[?&](year|month|week|day|date)=|(?<!\d)(19|20)\d\d[-/_](\d\d?|[a-z]{3,9})([-/_]\d\d?)?\/?($|&|\.\w+$)/i;

/** The same for the addresses that differ only in their numbers and in the values of their query. */
export function shapeOf(address: string): string {
  const { origin, pathname, searchParams } = routeAsPath(new URL(address));
  return `${origin}${pathname
    .replace(/;[^/]*/g, '')
    .replace(MONTHS, '0')
    .replace(/-?\d+/g, '0')}?${[...new Set(searchParams.keys())].sort()}`;
}

/** Knows the endless parts of a site by this: pages of one shape keep leading to more of it. */
export class Traps {
  private readonly counts = new Map<string, number>();
  private readonly hasLimit: boolean;

  /** With a limit on the pages that the user has set, only calendars and repeating paths are cut short. */
  constructor(hasLimit: boolean) {
    this.hasLimit = hasLimit;
  }

  reasonAgainst(address: string, { shape, from }: Trail): Message | undefined {
    const { pathname, search } = routeAsPath(new URL(address));
    if (
      address.length > LONGEST_ADDRESS ||
      /((?:\/[^/]+){1,3}?)\1\1(?=\/|$)/.test(pathname.replace(/\/\d+(?=\/|$)/g, ''))
    )
      return 'Its address repeats itself without end.';
    let chain = 0;
    for (let step = from; step; step = step.from) if (step.shape === shape) chain++;
    if (chain === 0) return undefined;
    const count = (this.counts.get(shape) ?? 0) + 1;
    this.counts.set(shape, count);
    if (count > MOST_DATES && DATED.test(pathname + search)) return 'It is one more page of a calendar.';
    const isEndless = !this.hasLimit && (chain >= LONGEST_CHAIN || (search !== '' && count > MOST_QUERIES));
    return isEndless ? ENDLESS : undefined;
  }
}
