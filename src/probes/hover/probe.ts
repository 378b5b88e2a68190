import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';
import { photographText } from '../shared/photograph-text.js';

/** Puts one element of each group of look-alikes in the `:hover` state at once, as the browser's developer tools can. */
async function hoverByStyle(probed: ProbedDocument<'hover'>): Promise<void> {
  const { world, half } = probed;
  const { session } = world;
  const handles = await world.handlesOf('callProbe', 'hover', ['styles', 'plan']);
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
    if ((await half.styles.read()) > 0) await photographText(probed, half.scenes);
  } finally {
    // This ends every forced state.
    await Promise.all([session.send('CSS.disable'), session.send('DOM.disable')]);
  }
  await half.styles.tryFocus();
}

async function hoverByPointer(probed: ProbedDocument<'hover'>, count: number): Promise<void> {
  const { half, stage } = probed;
  await probed.forEach(count, 'kinds of element that react to the pointer', async (group) => {
    const box = await half.scripts.aim(group);
    const { left, top } = await probed.viewOf(box);
    await stage.movePointer(left + (box.left + box.right) / 2, top + (box.top + box.bottom) / 2);
    const hasShown = await half.scripts.read();
    await stage.movePointer(-1, -1);
    if (hasShown) await half.scripts.tryFocus(group);
  });
}

async function probeHover(probed: ProbedDocument<'hover'>): Promise<void> {
  // The pointer must stay where it is, or the pop-up may close.
  const count = probed.change?.hasPopUp ? 0 : await probed.half.scripts.plan();
  await hoverByStyle(probed);
  await hoverByPointer(probed, count);
}

export const hoverProbe = defineProbe({
  name: 'hover',
  observes: ['hoveredText', 'hoverContent'],
  // Handlers say where to look, and how long to wait.
  needs: ['listeners'],
  budget: 0.2,
  closesPopUps: true,
  inDocument: probeHover,
});
