import type { ProbedDocument } from '../probed-document.js';

const LONGEST_ROUND = 200;
const MEMBERS_TRIED = 4;
const ARROWS = ['ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft'];

/** Presses one key until focus gets away or comes round again. With no time to find out, it is taken to get away. */
async function getsAway(probed: ProbedDocument<'keyboard'>, key: 'Tab' | 'Shift+Tab'): Promise<boolean> {
  await probed.half.loop.beginRound();
  for (let count = 0; count < LONGEST_ROUND && probed.timeLeft > 0; count++) {
    await probed.press(key);
    const state = await probed.half.loop.readRound(key !== 'Tab');
    if (state !== 'on') return state === 'free';
  }
  probed.unreached.push('the end of a loop in the tab order');
  return true;
}

async function verdictOn(probed: ProbedDocument<'keyboard'>): Promise<'free' | 'one-way' | 'trap'> {
  const { call, half, mayOperate } = probed;
  if (await getsAway(probed, 'Tab')) return 'free';
  const { size, isDialog } = await half.loop.describe();
  // Escape would close the dialog, and the probes leave a page as they found it.
  if (isDialog) return 'free';
  // The explorer finds out whether a modal that it has opened lets focus out.
  if (probed.change?.hasOpener && (await half.fillsModal(size))) return 'free';
  const isOneWay = await getsAway(probed, 'Shift+Tab');

  const isWayOut = async (keys: readonly string[], members: number): Promise<boolean> => {
    for (const key of keys) {
      for (let member = 0; member < Math.min(members, size); member++) {
        const takesKeys = await half.loop.standOnMember(member);
        if (!takesKeys && key !== 'Escape') continue;
        await probed.press(key);
        await call('waitForScripts', 600);
        if (await getsAway(probed, 'Tab')) return true;
      }
    }
    return false;
  };
  if ((await isWayOut(['Escape'], MEMBERS_TRIED)) || (await isWayOut(ARROWS, 1))) return 'free';
  if (mayOperate) {
    if (await isWayOut(['Enter', 'Space'], MEMBERS_TRIED)) return 'free';
    // Operating a control may have brought up the help that names a key.
    if (await isWayOut((await half.loop.describe()).advertisedKeys, MEMBERS_TRIED)) return 'free';
  }
  return isOneWay ? 'one-way' : 'trap';
}

/** For when the walk has come round to a stop that it has been at. */
export async function examineLoop(probed: ProbedDocument<'keyboard'>): Promise<void> {
  await probed.half.enterLoop();
  await probed.half.loop.leave(await verdictOn(probed), probed.mayOperate);
}
