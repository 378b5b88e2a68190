import { countedOf } from '../../messages/counted.js';
import type { MeasuredText } from '../../page/evidence.js';
import { inset, union } from '../../page/layout/box.js';
import type { ProbedDocument } from '../probed-document.js';
import type { Remote } from '../remote.js';
import type { Ink } from './in-page/ink.js';
import type { TextScenes } from './in-page/text-scenes.js';
import { isSteady, measureLine, standsOutOnFlat, worseOf } from './measure-text.js';
import type { Picture } from './picture.js';

/** Measures the text that has been queued in the page, a screenful at a time. */
export async function photographText(probed: ProbedDocument, scenes: Remote<TextScenes>): Promise<void> {
  const results = new Map<number, MeasuredText>();
  const unsteady = new Set<number>();
  const isRestless = await probed.call('isRestless');
  while (probed.timeLeft > 0) {
    const aim = await scenes.aim();
    if (!aim) break;
    const view = await probed.viewOf(aim);
    const lines = await scenes.compose(view.shown);
    if (lines.length === 0) continue;
    const area = inset(lines.map(({ box }) => box).reduce(union), -2);
    const take = async (ink: Ink): Promise<Picture> => {
      await scenes.ink(ink);
      return (await probed.photograph(view, area)) as Picture;
    };
    const [bare, bold] = [await take('bare'), await take('bold')];
    const isPlain = lines.every((line) => standsOutOnFlat(line, bare, bold));
    const pictures = { bare, bold, inverse: isPlain ? bare : await take('inverse') };
    const again = isRestless ? await take('bare') : pictures.bare;
    const isStill = await scenes.clear();
    for (const line of lines) {
      if (!isStill || !isSteady(line, pictures.bare, again)) unsteady.add(line.subject);
      const measured = measureLine(line, pictures);
      if (measured) results.set(line.subject, worseOf(results.get(line.subject), measured));
    }
  }
  const left = await scenes.conclude([...results].filter(([subject]) => !unsteady.has(subject)));
  if (left > 0) probed.unreached.push(countedOf(left, 'text'));
}
