import { closestFact, pageFact } from '../facts.js';

// Paint that the quick reading of styles overlooks, as far as a probe has found it.

export const unusualPaintOf = pageFact((page) => page.evidence.of('unusualPaint'));

export const unusualAround = closestFact((element) => unusualPaintOf(element.page).has(element));

export const unreadableAround = closestFact((element) => unusualPaintOf(element.page).get(element) === 'pixels');
