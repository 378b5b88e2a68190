import { counted } from '../../audit/grouping.js';
import type { ProbedDocument } from '../probed-document.js';
import { examineModal } from '../shared/modals.js';
import { photographFocus } from './focus-pictures.js';
import { examineLoop } from './traps.js';

const MOST_LOOPS = 12;

async function walk(probed: ProbedDocument): Promise<void> {
  const { call } = probed;
  await call('expectIdleTab');
  await probed.press('Tab');
  await call('listenToWalk', true);
  try {
    for (let loops = 0; probed.timeLeft > 0 && loops < MOST_LOOPS; ) {
      const plan = await call('planPresses');
      if (plan === 'end') return;
      if (plan !== 'loop') await probed.press('Tab', { times: plan.presses, releases: plan.isHeard });
      else {
        loops++;
        await call('listenToWalk', false);
        await examineLoop(probed);
        await call('listenToWalk', true);
      }
    }
    probed.unreached.push(counted(await call('unvisitedStops'), 'tab stop'));
  } finally {
    await probed.world.call('listenToWalk', false);
  }
}

export async function probeKeyboard(probed: ProbedDocument): Promise<void> {
  const { call } = probed;
  const modal = await call('findOpenModal');
  if (modal) {
    await call('resetTabStart');
    await examineModal(probed, modal);
    await call('restoreState');
  }
  if ((await call('prepareWalkOfPage')) === 0) return;
  await call('findCovers');
  await call('tryHiddenStops');
  await walk(probed);
  await call('confirmFocusEffects');
  await photographFocus(probed);

  const keys = await call('rehearseWalk');
  await probed.forEach(keys.length, 'stops that may be covered', async (index) => {
    if (await call('standBefore', index)) await probed.press(keys[index] as string);
    await call('readCover', index);
  });
}
