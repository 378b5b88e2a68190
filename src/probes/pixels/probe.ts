import { counted } from '../../audit/grouping.js';
import type { MeasuredText } from '../../page/evidence.js';
import { inset, union } from '../../page/layout/box.js';
import type { ProbedDocument } from '../probed-document.js';
import type { Ink } from '../shared/in-page/ink.js';
import { EDGE_REACH, measureEdge } from '../shared/measure-marks.js';
import { isSteady, measureLine, standsOutOnFlat, worseOf } from '../shared/measure-text.js';
import type { Picture } from '../shared/picture.js';

/** Measures the text that has been queued in the page, a screenful at a time. */
export async function photographText(probed: ProbedDocument): Promise<void> {
  const { call } = probed;
  const results = new Map<number, MeasuredText>();
  const unsteady = new Set<number>();
  const isRestless = await call('isRestless');
  while (probed.timeLeft > 0) {
    const aim = await call('aimAtText');
    if (!aim) break;
    const view = await probed.viewOf(aim);
    const lines = await call('composeScene', view.shown);
    if (lines.length === 0) continue;
    const area = inset(lines.map(({ box }) => box).reduce(union), -2);
    const take = async (ink: Ink): Promise<Picture> => {
      await call('inkScene', ink);
      return (await probed.photograph(view, area)) as Picture;
    };
    const [bare, bold] = [await take('bare'), await take('bold')];
    const isPlain = lines.every((line) => standsOutOnFlat(line, bare, bold));
    const pictures = { bare, bold, inverse: isPlain ? bare : await take('inverse') };
    const again = isRestless ? await take('bare') : pictures.bare;
    const isStill = await call('clearScene');
    for (const line of lines) {
      if (!isStill || !isSteady(line, pictures.bare, again)) unsteady.add(line.subject);
      const measured = measureLine(line, pictures);
      if (measured) results.set(line.subject, worseOf(results.get(line.subject), measured));
    }
  }
  const left = await call(
    'concludeText',
    [...results].filter(([subject]) => !unsteady.has(subject)),
  );
  if (left > 0) probed.unreached.push(counted(left, 'text'));
}

export async function probePixels(probed: ProbedDocument): Promise<void> {
  const { call } = probed;
  const fields = await call('queueFields');
  const unread = await call('readIconFiles', probed.timeLeft / 4);
  if (unread > 0) probed.unreached.push(counted(unread, 'image'));
  const unscrolled = await call('findTextThatScrollingChanges', probed.timeLeft / 3);
  if (unscrolled > 0) probed.unreached.push(counted(unscrolled, 'text'));
  if ((await call('queueWantedText')) > 0) await photographText(probed);
  await probed.forEach(fields, 'kinds of field', async (look) => {
    const boxes = await call('aimAtField', look);
    if (!boxes[0]) return;
    const picture = await probed.photograph(await probed.viewOf(boxes[0]), inset(boxes.reduce(union), -EDGE_REACH));
    const measured = picture && measureEdge(boxes, picture);
    if (measured) await call('noteFieldEdge', look, measured);
  });
}
