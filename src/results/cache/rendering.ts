import type { LoadedPage } from '../../checker/loaded-page.js';
import { digestOf } from './digest.js';

/** A digest of a page as it stands, with its frames. */
export async function renderingOf({ state: { world, stage } }: LoadedPage): Promise<string> {
  // The page's own world can't enter a frame of another origin. One with no address has yet to load.
  const frames = stage.page.frames().filter((frame) => frame.parentFrame() && frame.url() !== '');
  const [top, ...inFrames] = await Promise.all([
    world.call('describeRendering'),
    ...frames.map((frame) => frame.content()),
  ]);
  return digestOf(top, inFrames.map((markup) => digestOf(markup)).sort());
}
