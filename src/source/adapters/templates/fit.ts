import { marksOf } from './likeness.js';
import type { PageToken } from './page-tokens.js';
import type { Direction, Template } from './template.js';

/** How much of a page a template explains, if one of its tags has rendered a certain element. */
export interface Fit {
  /** Nothing that the template must render around that tag is missing from the page. */
  isWhole: boolean;
  marks: number;
  /** The number of tags that they share. */
  tags: number;
}

/** A way to read the page so far. */
interface Reading {
  /** The index of the template's token that is to come. */
  token: number;
  /** Code may render something before that. */
  isInGap: boolean;
  marks: number;
  tags: number;
  length: number;
}

/** Follows a template and a page away from a pair of tokens, through every order that the template's code allows. It stops once `horizon` tokens agree. */
export function fitFrom(
  template: Template,
  token: number,
  page: readonly PageToken[],
  position: number,
  direction: Direction,
  horizon: number,
): Fit {
  const fit: Fit = { isWhole: false, marks: 0, tags: 0 };
  /** By positions in the page. Of the readings that meet in one state, the best goes on. */
  const agenda = new Map<number, Map<number, Reading>>();

  function queue(at: number, reading: Reading): void {
    const readings = agenda.get(at) ?? new Map<number, Reading>();
    const state = reading.token * 2 + Number(reading.isInGap);
    const known = readings.get(state);
    if (!known || (reading.marks - known.marks || reading.tags - known.tags) > 0) readings.set(state, reading);
    agenda.set(at, readings);
  }

  function goOn(at: number, { token: matched, marks, tags, length }: Reading): void {
    const { tokens, isOpen } = template.neighboursOf(matched, direction);
    fit.marks = Math.max(fit.marks, marks);
    fit.tags = Math.max(fit.tags, tags);
    fit.isWhole ||= isOpen || length >= horizon;
    if (length >= horizon) return;
    for (const [next, isInGap] of tokens) queue(at + direction, { token: next, isInGap, marks, tags, length });
  }

  goOn(position, { token, isInGap: false, marks: 0, tags: 0, length: 0 });
  for (let at = position + direction; agenda.size > 0 && at >= 0 && at < page.length; at += direction) {
    const rendered = page[at] as PageToken;
    // Code renders whole elements, so a gap never leads out of the element that it is in.
    const leadsIn = (rendered.partner - at) * direction >= 0;
    for (const reading of agenda.get(at)?.values() ?? []) {
      const marks = marksOf(template.literalAt(reading.token), rendered);
      if (marks !== undefined) {
        const tags = reading.tags + Number(rendered.kind === 'start');
        goOn(at, { ...reading, marks: reading.marks + marks, tags, length: reading.length + 1 });
      }
      if (leadsIn && (reading.isInGap || rendered.mayBeAdded)) queue(rendered.partner + direction, reading);
      if (rendered.mayBeUnwritten) queue(at + direction, reading);
    }
    agenda.delete(at);
  }
  return fit;
}
