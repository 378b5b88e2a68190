import { photographText } from '../pixels/probe.js';
import type { ProbedDocument } from '../probed-document.js';

/** Puts one element of each look in the `:hover` state at once, as the browser's developer tools can. */
async function hoverByStyle(probed: ProbedDocument): Promise<void> {
  const { world, call } = probed;
  const { session } = world;
  const handles = await world.handlesOf('planHover');
  if (handles.length === 0) return;
  try {
    await Promise.all([
      session.send('DOM.enable'),
      session.send('CSS.enable'),
      session.send('DOM.getDocument', { depth: 0 }),
    ]);
    const nodes = await Promise.all(handles.map((objectId) => session.send('DOM.requestNode', { objectId })));
    await Promise.allSettled(
      nodes.map(({ nodeId }) => session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['hover'] })),
    );
    if ((await call('readHovered')) > 0) await photographText(probed);
  } finally {
    // This ends every forced state.
    await Promise.all([session.send('CSS.disable'), session.send('DOM.disable')]);
  }
  await call('tryHoverStylesWithFocus');
}

async function hoverByPointer(probed: ProbedDocument, count: number): Promise<void> {
  const { call, stage } = probed;
  await probed.forEach(count, 'kinds of element that react to the pointer', async (look) => {
    const box = await call('aimPointer', look);
    const { left, top } = await probed.viewOf(box);
    await stage.movePointer(left + (box.left + box.right) / 2, top + (box.top + box.bottom) / 2);
    const hasShown = await call('readPointer');
    await stage.movePointer(-1, -1);
    if (hasShown) await call('tryPointerWithFocus', look);
  });
}

export async function probeHover(probed: ProbedDocument): Promise<void> {
  const count = await probed.call('planPointer');
  await hoverByStyle(probed);
  await hoverByPointer(probed, count);
}
