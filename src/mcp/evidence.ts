import type { Finding } from '../audit/finding.js';
import type { Surroundings } from '../browser/in-page/snapshot.js';
import type { LivePage } from './live-page.js';

/** What a question is answered from. */
export interface Evidence extends Omit<Surroundings, 'box'> {
  png: Buffer | undefined;
}

/** In CSS pixels. */
const MARGIN = 32;
const [WIDEST, TALLEST] = [900, 600];

/** The page must be in the finding's state. */
export async function evidenceOf(live: LivePage, { selector }: Finding): Promise<Evidence> {
  const { box, ...words } = await live.read<Surroundings>(
    `curbcutSnapshot.surroundingsOf(${JSON.stringify(selector)})`,
  );
  const clip = {
    x: Math.max(box.left - MARGIN, 0),
    y: Math.max(box.top - MARGIN, 0),
    width: Math.min(box.width + 2 * MARGIN, WIDEST),
    height: Math.min(box.height + 2 * MARGIN, TALLEST),
  };
  const isDrawn = box.width > 0 && box.height > 0;
  return {
    ...words,
    png: isDrawn ? await live.page.screenshot({ clip, scale: 'css' }).catch(() => undefined) : undefined,
  };
}
