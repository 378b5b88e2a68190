// The charts are hidden from screen readers, as their figures stand beside them in text. Their sizes are SVG
// attributes, as the document's policy allows no style attribute.
import { type Markup, markup } from './markup.js';

export interface Slice {
  /** The class that gives it its colour. */
  tone: string;
  count: number;
}

/** In hundredths of the ring. It parts two slices for those who can't tell their colours apart. */
const GAP = 0.8;
const LEAST = 0.4;

export function bar(count: number, most: number): Markup {
  const width = Math.max((100 * count) / most, 1).toFixed(1);
  return markup`<svg class="bar" width="120" height="6" aria-hidden="true"><rect width="${width}%" height="6" rx="3"/></svg>`;
}

export function ring(slices: readonly Slice[]): Markup {
  const drawn = slices.filter(({ count }) => count > 0);
  const total = drawn.reduce((sum, { count }) => sum + count, 0);
  let end = 0;
  const arcs = drawn.map(({ tone, count }) => {
    const start = end;
    end += (100 * count) / total;
    const length = drawn.length > 1 ? Math.max(end - start - GAP, LEAST) : 100;
    return markup`<circle class="${tone}" cx="60" cy="60" r="51" pathLength="100" stroke-dasharray="${length.toFixed(2)} 100" stroke-dashoffset="${(-start).toFixed(2)}"/>`;
  });
  return markup`<svg width="136" height="136" viewBox="0 0 120 120" fill="none" stroke-width="16" aria-hidden="true"><g transform="rotate(-90 60 60)">${arcs}</g></svg>`;
}
