import { characterKeys } from '../../browser/keys.js';
import { photographText } from '../pixels/probe.js';
import type { ProbedDocument } from '../probed-document.js';
import { examineModal } from '../shared/modals.js';
import type { ActivationKey, Control } from './in-page/controls.js';

/** Audits what a control has revealed, and puts it away again. False if a modal stays in the way. */
async function followUp(probed: ProbedDocument, index: number): Promise<boolean> {
  const { call } = probed;
  const { isShown, modal, texts } = await call('readRevealed', index);
  if (texts > 0) await photographText(probed);
  if (isShown) probed.document.addNew(await call('auditRevealed', index));
  if (modal) {
    await examineModal(probed, modal);
    await call('standAtModalEdge', true, true);
    await probed.press('Escape');
    await call('noteEscape');
    if (!(await call('closeModal'))) return false;
  }
  if (!(await call('resetControl', index)) && isShown && !modal) await probed.press('Escape');
  return true;
}

async function operate(
  probed: ProbedDocument,
  index: number,
  { keys, isCustom }: Control,
): Promise<'done' | 'missed' | 'stuck'> {
  const { call } = probed;
  const works: ActivationKey[] = [];
  const ignored: ActivationKey[] = [];
  await call('rememberControl', index);
  for (const key of keys) {
    if (!(await call('standOnControl', index))) return works.length > 0 ? 'done' : 'missed';
    await probed.press(key);
    const hasEffect = await call('readEffect');
    (hasEffect ? works : ignored).push(key);
    if (hasEffect && !(await followUp(probed, index))) return 'stuck';
  }
  if (!isCustom) return 'done';
  if (ignored.length === 0) await call('noteKeys', index, works, []);
  else if (await call('standOnControl', index)) {
    // A key is ignored only if a click, in the same state, is not.
    await call('clickControl', index);
    const hasEffect = await call('readEffect', false);
    if (hasEffect || works.length > 0) await call('noteKeys', index, works, hasEffect ? ignored : []);
    if (hasEffect && !(await followUp(probed, index))) return 'stuck';
  }
  return 'done';
}

async function tryShortcuts(probed: ProbedDocument): Promise<void> {
  const { call } = probed;
  const hasEffect = async (key: string, wait: number): Promise<boolean> => {
    await call('leaveFocus');
    await call('watchForEffect');
    await probed.press(key);
    return call('readEffect', true, wait);
  };
  // What any key sets off, such as an idle timer, is no shortcut.
  await hasEffect('F9', 100);
  if (await hasEffect('F9', 100)) return;
  const found: string[] = [];
  await probed.forEach(characterKeys.length, 'character keys', async (index) => {
    const key = characterKeys[index] as string;
    if (!(await hasEffect(key, 0))) return;
    found.push(key);
    await probed.press('Escape');
    await call('waitForScripts', 300);
  });
  if (found.length > 0) await call('noteShortcuts', found);
}

export async function probeControls(probed: ProbedDocument): Promise<void> {
  const { call } = probed;
  await call('rememberWhatIsSeen');
  const [controls, fields] = [await call('planControls'), await call('planFields')];
  await call('scrollInstantly');
  await probed.forEach(fields, 'fields', (index) => call('tryField', index));

  let missed = 0;
  let isStuck = false;
  await probed.forEach(controls.length, 'controls', async (index) => {
    // What has opened late belongs to the control before.
    if (!isStuck && index > 0 && (await call('isModalInWay'))) isStuck = !(await followUp(probed, index - 1));
    const outcome = isStuck ? 'missed' : await operate(probed, index, controls[index] as Control);
    isStuck ||= outcome === 'stuck';
    if (outcome === 'missed') missed++;
  });
  if (missed > 0) probed.unreached.push(`${missed} of ${controls.length} controls, as others had hidden them`);
  if (await call('hearsKeys')) await tryShortcuts(probed);
}
