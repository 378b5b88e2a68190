import { characterKeys, IDLE_KEY } from '../../browser/keys.js';
import type { Observations } from '../../page/evidence.js';
import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';

const CONFIRMATIONS = 3;

async function tryShortcuts(probed: ProbedDocument<'controls'>): Promise<void> {
  const { call, half } = probed;
  const hasEffect = async (key: string, wait: number): Promise<boolean> => {
    await half.leaveFocus();
    await half.effects.watch();
    await probed.press(key);
    return half.effects.read(true, wait);
  };
  // What any key sets off, such as an idle timer, is no shortcut.
  await hasEffect(IDLE_KEY, 100);
  if (await hasEffect(IDLE_KEY, 100)) return;
  const putAway = async (): Promise<void> => {
    await probed.press('Escape');
    await call('waitForScripts', 300);
  };
  /** The page's own work may have fallen just then, and may come in bursts. So the key must differ from an idle one. */
  const isConfirmed = async (key: string): Promise<boolean> => {
    for (let round = 0; round < CONFIRMATIONS; round++) {
      const differs = !(await hasEffect(IDLE_KEY, 0)) && (await hasEffect(key, 0));
      await putAway();
      if (!differs) return false;
    }
    return true;
  };
  const found: string[] = [];
  await probed.forEach(characterKeys.length, 'character keys', async (index) => {
    const key = characterKeys[index] as string;
    if (!(await hasEffect(key, 0))) return;
    const isPrompt = await half.effects.wasPrompt();
    await putAway();
    if (isPrompt || (await isConfirmed(key))) found.push(key);
  });
  if (found.length > 0) await half.noteShortcuts(found);
}

async function probeControls(probed: ProbedDocument<'controls'>): Promise<void> {
  const { call, half, change } = probed;
  await call('scrollInstantly');
  if (probed.isWanted('refusesPaste')) await half.tryPasting();
  const fields = probed.isWanted('changeEffect') ? await half.fields.plan() : 0;
  await probed.forEach(fields, 'fields', (index) => half.fields.tryChanging(index));
  if (!change && probed.isWanted('shortcuts') && (await half.hearsKeys())) await tryShortcuts(probed);
}

async function survey({ half, document }: ProbedDocument<'controls'>): Promise<(keyof Observations)[]> {
  const { kinds, openers } = await half.survey();
  document.unopened = openers;
  return kinds;
}

/** It does what leaves the page in its state. What leads from one state to another is the explorer's, in src/states. */
export const controlsProbe = defineProbe({
  name: 'controls',
  observes: [
    ...(['changeEffect', 'shortcuts', 'refusesPaste'] as const),
    // The explorer hands these over.
    ...(['ignoredKeys', 'modal', 'deadKey', 'takesNoFocus', 'missingKeys', 'untoldChange', 'lostFocus'] as const),
    ...(['staysOpen', 'hoverPopUp', 'silentStatus', 'untoldError', 'route', 'movesByDrag'] as const),
  ],
  // Handlers say which controls do anything.
  needs: ['listeners'],
  budget: 0.3,
  closesPopUps: true,
  changesLayout: true,
  inDocument: probeControls,
  survey,
});
