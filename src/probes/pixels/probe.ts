import { countedOf } from '../../messages/counted.js';
import { inset, union } from '../../page/layout/box.js';
import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';
import { EDGE_REACH, measureEdge } from '../shared/measure-marks.js';
import { photographText } from '../shared/photograph-text.js';

async function probePixels(probed: ProbedDocument<'pixels'>): Promise<void> {
  const { half } = probed;
  const fields = await half.fieldEdges.plan();
  const unread = await half.readIconFiles(probed.timeLeft / 4);
  if (unread > 0) probed.unreached.push(countedOf(unread, 'image'));
  const unscrolled = await half.findTextThatScrollingChanges(probed.timeLeft / 3);
  if (unscrolled > 0) probed.unreached.push(countedOf(unscrolled, 'text'));
  if ((await half.queueWantedText()) > 0) await photographText(probed, half.scenes);
  await probed.forEach(fields, 'kinds of field', async (group) => {
    const boxes = await half.fieldEdges.aim(group);
    if (!boxes[0]) return;
    const picture = await probed.photograph(await probed.viewOf(boxes[0]), inset(boxes.reduce(union), -EDGE_REACH));
    const measured = picture && measureEdge(boxes, picture);
    if (measured) await half.fieldEdges.note(group, measured);
  });
}

export const pixelsProbe = defineProbe({
  name: 'pixels',
  observes: ['unusualPaint', 'changesOnScroll', 'text', 'placeholder', 'generatedText', 'iconColours', 'fieldEdge'],
  // Text that keeps changing can't be photographed.
  needs: ['motion'],
  budget: 0.3,
  inDocument: probePixels,
});
