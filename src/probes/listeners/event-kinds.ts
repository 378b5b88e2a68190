import type { HandlerKind } from '../../page/evidence.js';

const patterns: [HandlerKind, RegExp][] = [
  ['click', /^(dbl|double)?click$/],
  ['press', /^(mouse|pointer)(down|up)$/],
  ['hover', /^(mouse|pointer)(enter|over)$/],
  ['leave', /^(mouse|pointer)(leave|out)$/],
  ['drop', /^drop$/],
  ['key', /^key(down|up|press)$/],
  ['focus', /^(focus(in|out)?|blur)$/],
  ['change', /^(change|input)$/],
  ['route', /^(hashchange|popstate)$/],
  ['tilt', /^device(motion|orientation(absolute)?)$/],
];

export const kindOfEvent = (type: string): HandlerKind | undefined =>
  patterns.find(([, pattern]) => pattern.test(type))?.[0];
