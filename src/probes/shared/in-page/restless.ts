import { selectorOf } from '../../../audit/selector.js';
import { pageAtRest } from '../../../browser/in-page/session.js';
import { selfChangingNodes } from './changes.js';

/** In elements. */
const LARGEST_RESTLESS = 100;

/** The elements whose look may change from one picture to the next, though their animations are held. */
export function restlessNodes(): Element[] {
  const page = pageAtRest();
  const movingPictures = page.withTag('img').filter(({ dom }) => /\.gif\b/i.test((dom as HTMLImageElement).currentSrc));
  const players = page.withTag('canvas', 'video', 'iframe', 'marquee', 'progress');
  const animated = page.withTag('svg:animate', 'svg:animateTransform').flatMap(({ parent }) => parent ?? []);
  const nodes = [...movingPictures, ...players, ...animated].map(({ node }) => node);
  return [...nodes, ...selfChangingNodes()].filter((node) => node.isConnected);
}

export const isRestless = (): boolean => restlessNodes().length > 0;

/** What scripts keep changing, for a later load of the page that is not watched. */
export function selfChangingSelectors(): string[] {
  const changing = [...pageAtRest().evidence.of('changesByItself').keys()];
  // A box that only gets a class now and then may hold anything.
  return changing.filter(({ order, end }) => order >= 0 && end - order < LARGEST_RESTLESS).map(selectorOf);
}
