import type { World } from '../../browser/world.js';
import type { ProbeWorld } from '../probed-document.js';
import type { SheetOutline } from './in-page/sheet-outlines.js';

/** A site may have a large sheet for each page. */
const MOST_KEPT = 32;

/** Carries the outlines of large style sheets from each page of a run to the later ones. A page can do without them. */
export class SheetOutlines {
  private readonly byAddress = new Map<string, SheetOutline>();

  async giveTo(world: World): Promise<void> {
    if (this.byAddress.size === 0) return;
    await attempt(world, async (page) => {
      const addresses = await page.call('sheetAddresses');
      const known = addresses.flatMap((address) => this.byAddress.get(address) ?? []);
      if (known.length > 0) await page.call('receiveOutlines', known);
    });
  }

  async takeFrom(world: World): Promise<void> {
    if (this.byAddress.size >= MOST_KEPT) return;
    await attempt(world, async (page) => {
      for (const outline of await page.call('takeNewOutlines')) this.byAddress.set(outline.address, outline);
    });
  }
}

async function attempt(world: World, work: (page: ProbeWorld) => Promise<void>): Promise<void> {
  const { clock } = world;
  await clock.within(clock.timeLeft / 20, work(world as unknown as ProbeWorld)).catch(() => {});
}
