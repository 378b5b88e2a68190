import { pageAtRest } from '../../../browser/in-page/session.js';
import { selfChangingNodes } from './changes.js';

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
