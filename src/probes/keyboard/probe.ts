import { IDLE_KEY } from '../../browser/keys.js';
import { countedOf } from '../../messages/counted.js';
import { msg } from '../../messages/message.js';
import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';
import { examineModal } from '../shared/modals.js';
import { photographFocus } from './focus-pictures.js';
import { examineLoop } from './traps.js';

const MOST_LOOPS = 12;

async function walkPage(probed: ProbedDocument<'keyboard'>): Promise<void> {
  const { half } = probed;
  const { walk } = half;
  await half.expectIdleTab();
  await probed.press('Tab');
  await walk.listen(true);
  try {
    for (let loops = 0; probed.timeLeft > 0 && loops < MOST_LOOPS; ) {
      const plan = await walk.plan();
      if (plan === 'end') return;
      if (plan !== 'loop') await probed.press('Tab', { times: plan.presses, releases: plan.isHeard });
      else {
        loops++;
        await walk.listen(false);
        await examineLoop(probed);
        await walk.listen(true);
      }
    }
    probed.unreached.push(countedOf(await walk.countUnvisited(), 'tabStop'));
  } finally {
    await probed.halfEvenIfStopped.walk.listen(false);
  }
}

async function judgeIndicators(probed: ProbedDocument<'keyboard'>): Promise<void> {
  await photographFocus(probed);
  const lost = await probed.half.indicators.countLostStops();
  if (lost > 0) probed.unreached.push(msg`${countedOf(lost, 'tabStop')} that went away when focus moved`);
}

async function probePopUp(probed: ProbedDocument<'keyboard'>): Promise<void> {
  await probed.press(IDLE_KEY);
  await probed.half.visitStops();
  await judgeIndicators(probed);
}

async function probeKeyboard(probed: ProbedDocument<'keyboard'>): Promise<void> {
  const { call, half, change } = probed;
  if (change && !(await half.hasUnexaminedStops())) return;
  if (change?.hasPopUp) return probePopUp(probed);
  const modal = await half.modal.findOpen();
  // The explorer tries a modal that it has opened, and files that under the opener.
  if (modal && !change?.hasOpener) {
    await call('resetTabStart');
    await examineModal(probed, half.modal, modal);
    await call('restoreState');
  }
  if ((await half.prepareWalk()) === 0) return;
  await half.tryHiddenStops();
  await walkPage(probed);
  await half.effects.confirm();
  await judgeIndicators(probed);

  const keys = await half.covers.rehearseWalk();
  await probed.forEach(keys.length, 'stops that may be covered', async (index) => {
    if (await half.covers.standBefore(index)) await probed.press(keys[index] as string);
    await half.covers.read(index);
  });
}

export const keyboardProbe = defineProbe({
  name: 'keyboard',
  observes: [
    'tabPosition',
    'trap',
    'clingsToFocus',
    'focusChange',
    'focusedText',
    'focusEffect',
    'coveredFocus',
    'staysHidden',
    'modal',
  ],
  // Handlers say where to look, and how long to wait.
  needs: ['listeners'],
  budget: 0.4,
  closesPopUps: true,
  inDocument: probeKeyboard,
});
