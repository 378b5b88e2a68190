import { expect } from 'vitest';

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 40 });

/** For each mark in the overlay, the id of the element that it frames, or "astray". */
export const markedIn = (page) =>
  page.$$eval('curbcut-overlay > .accessibility-error', (marks) =>
    marks.map((mark) => {
      const frame = mark.getBoundingClientRect();
      const framed = [...document.querySelectorAll('[id]')].findLast((element) => {
        const box = element.getBoundingClientRect();
        return ['left', 'top', 'right', 'bottom'].every((side) => Math.abs(box[side] - frame[side]) <= 7);
      });
      return framed?.id ?? 'astray';
    }),
  );
