import { ScrollPositions } from './scroll-positions.js';

const isBlank = (frame: HTMLIFrameElement): boolean => frame.contentDocument?.URL === 'about:blank';
const hasAddress = (frame: HTMLIFrameElement): boolean => /^https?:/.test(frame.src);

/** Gets the frames to load that would wait until someone scrolls to them. */
export class LazyFrames {
  private readonly known = new WeakSet<Element>();
  private readonly loading = new Set<HTMLIFrameElement>();
  private readonly toScrollTo: HTMLIFrameElement[] = [];
  private readonly scrollPositions = new ScrollPositions();

  add(frame: HTMLIFrameElement): void {
    if (this.known.has(frame) || !isBlank(frame) || !frame.checkVisibility()) return;
    this.known.add(frame);
    const loading = frame.getAttribute('loading');
    if (loading !== null && frame.loading === 'lazy' && hasAddress(frame)) {
      this.loading.add(frame);
      frame.addEventListener('load', () => this.loading.delete(frame), { once: true });
      // HTML §2.5.7: the load starts as soon as the attribute changes, and does not stop when it changes back.
      frame.loading = 'eager';
      frame.setAttribute('loading', loading);
    } else if (!hasAddress(frame) && frame.getAttributeNames().some((name) => /^data-.*(src|url)/.test(name))) {
      this.toScrollTo.push(frame);
    }
  }

  /** Shows the next frame to the script that loads it. True while any frame is still on its way. */
  advance(): boolean {
    const frame = this.toScrollTo.shift();
    if (frame) this.scrollPositions.remember(frame);
    frame?.scrollIntoView({ behavior: 'instant', block: 'center' });
    if (frame || [...this.loading].some((each) => each.isConnected)) return true;
    return this.scrollBack();
  }

  /** True if there was anything to undo. */
  scrollBack(): boolean {
    return this.scrollPositions.restore();
  }
}
