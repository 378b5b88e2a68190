import { type Fit, fitFrom } from './fit.js';
import { marksOf, squeezed } from './likeness.js';
import type { PageToken } from './page-tokens.js';
import type { Template } from './template.js';
import type { TemplateToken } from './tokens.js';

/** A start tag of a template. */
export interface Origin {
  template: Template;
  /** Its index among the template's tokens. */
  token: number;
}

interface Candidate extends Origin, Fit {
  /** The marks of the tag itself and of the words that open its content. The others are those of its surroundings. */
  own: number;
}

/** A candidate wins by at least so many marks. */
const MARGIN = 2;
/** Surroundings with so many marks are no coincidence. */
const STRONG = 8;
/** A candidate with no mark at all must share so many tags with the page. */
const LEAST_TAGS = 3;
/** A template that has agreed with the page for so many tokens is not followed further. */
const HORIZON = 300;

const isPassable = (token?: TemplateToken): boolean => token?.kind === 'code' || token?.isOptional === true;

const keyOf = (tag: string, detail = ''): string => `${tag} ${detail}`;

/** The start tags of a project's templates, each under what an element must have to come from it. */
export class TagIndex {
  private readonly origins = new Map<string, Origin[]>();

  constructor(templates: Iterable<Template>) {
    for (const template of templates) {
      for (const [index, token] of template.tokens.entries()) {
        if (token.kind !== 'start' || token.isNeverSource) continue;
        const next = template.tokens[index + 1];
        const classes = token.attributes.find(
          ({ name, codes, isConditional }) => name === 'class' && codes.length === 0 && !isConditional,
        );
        const written = squeezed(classes?.parts[0] ?? '');
        const key = keyOf(token.name, written ? `.${written}` : next?.kind === 'word' ? next.name : '');
        const origins = this.origins.get(key) ?? [];
        origins.push({ template, token: index });
        this.origins.set(key, origins);
      }
    }
  }

  /** `next` is the token that follows the element's start tag. */
  originsFor({ name, attributes }: PageToken, next: PageToken | undefined): Origin[] {
    const details = ['', `.${squeezed(attributes?.get('class') ?? '')}`, ...(next?.kind === 'word' ? [next.name] : [])];
    return details.flatMap((detail) => this.origins.get(keyOf(name, detail)) ?? []);
  }
}

const isCredible = ({ marks, own }: Candidate): boolean => marks - own >= STRONG;
const highest = (candidates: readonly Candidate[], measure: 'own' | 'marks'): number =>
  candidates.reduce((most, candidate) => Math.max(most, candidate[measure]), 0);

/**
 * Those that may have rendered the element. A template that the page contradicts is out, unless much speaks for it:
 * a plugin may have changed the page after it was rendered.
 */
function contendersAmong(candidates: readonly Candidate[]): Candidate[] {
  const whole = candidates.filter(({ isWhole }) => isWhole);
  const [mostOwn, mostMarks] = [highest(whole, 'own'), highest(whole, 'marks')];
  const isRival = ({ own }: Candidate): boolean => own > mostOwn || (own === mostOwn && mostMarks - mostOwn < MARGIN);
  const contradicted = candidates.filter((each) => !each.isWhole && isCredible(each) && isRival(each));
  const remaining = [...whole, ...contradicted];
  // A tag that spells the element out beats one that fills it in by code, if its surroundings bear that out.
  const leastOwn = highest(remaining.filter(isCredible), 'own');
  const specific = remaining.filter(({ own }) => own >= leastOwn);
  const isBeatenBy = (one: Candidate, other: Candidate): boolean =>
    other.own >= one.own &&
    (other.marks >= one.marks + MARGIN || (one.marks === 0 && one.tags === 0 && other.tags >= LEAST_TAGS));
  return specific.filter((one) => !specific.some((other) => isBeatenBy(one, other)));
}

/** Finds the tags that have rendered the elements of one page. */
export class Matcher {
  readonly page: readonly PageToken[];
  private readonly index: TagIndex;
  private readonly known = new Map<number, Origin[]>();

  constructor(index: TagIndex, page: readonly PageToken[]) {
    this.index = index;
    this.page = page;
  }

  /** The tags between which it can't decide, for the element at a position. None if nothing fits well enough. */
  originsAt(position: number): Origin[] {
    if (!this.known.has(position)) {
      const origins = this.index.originsFor(this.page[position] as PageToken, this.page[position + 1]);
      const contenders = contendersAmong(origins.flatMap((origin) => this.candidateOf(origin, position) ?? []));
      const hasEvidence = contenders.some(({ own, marks, tags }) => own > 0 || marks >= MARGIN || tags >= LEAST_TAGS);
      this.known.set(position, hasEvidence ? contenders : []);
    }
    return this.known.get(position) as Origin[];
  }

  /** Whether the element comes from a template that has a place for content, and that fits the page to its own end. */
  hasLayoutAt(position: number): boolean {
    return this.originsAt(position).some(
      ({ template, token }) =>
        template.tokens.some((each) => each.kind === 'code' && each.source && each.code !== 'silent') &&
        fitFrom(template, token, this.page, position, 1, Number.POSITIVE_INFINITY).isWhole,
    );
  }

  /** The number of the page's elements that a tag may have rendered, up to a limit. */
  countOf({ template, token }: Origin, limit: number): number {
    const isOfTag = (origin: Origin): boolean => origin.template === template && origin.token === token;
    let count = 0;
    for (let position = 0; position < this.page.length && count < limit; position++) {
      const isAlike = marksOf(template.startAt(token), this.page[position] as PageToken) !== undefined;
      if (isAlike && this.originsAt(position).some(isOfTag)) count++;
    }
    return count;
  }

  private candidateOf({ template, token }: Origin, position: number): Candidate | undefined {
    const { page } = this;
    const ofTag = marksOf(template.startAt(token), page[position] as PageToken);
    if (ofTag === undefined) return undefined;
    const after = fitFrom(template, token, page, position, 1, HORIZON);
    const before = fitFrom(template, token, page, position, -1, HORIZON);
    return {
      template,
      token,
      own: ofTag + this.openingWordsOf({ template, token }, position),
      marks: ofTag + before.marks + after.marks,
      tags: before.tags + after.tags,
      isWhole: before.isWhole && after.isWhole,
    };
  }

  /** The number of words at the start of the element's content that the template has too. */
  private openingWordsOf({ template, token }: Origin, position: number): number {
    let first = token + 1;
    while (isPassable(template.tokens[first])) first++;
    let count = 0;
    for (;;) {
      const [written, rendered] = [template.tokens[first + count], this.page[position + 1 + count]];
      if (written?.kind !== 'word' || !rendered || marksOf(written, rendered) === undefined) return count;
      count++;
    }
  }
}
