import { characterKeys } from '../../browser/keys.js';
import { messageIn, reword } from '../../messages/fields.js';
import { msg, sentences } from '../../messages/message.js';
import { quote } from '../../rules/phrases.js';
import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';
import { examineModal } from '../shared/modals.js';
import type { ActivationKey, Control } from './in-page/controls.js';

/** The findings stand at the place of the control that opened the state. */
async function examineOpening(probed: ProbedDocument<'controls'>, index: number): Promise<void> {
  const { order, name, tag } = await probed.half.controls.describe(index);
  const way = msg`(Shown by operating ${name ? quote(name) : msg`a <${tag}>`}.)`;
  const opened = await probed.examineOpenedState();
  for (const { finding } of opened.placed) reword(finding, 'message', sentences(messageIn(finding, 'message'), way));
  probed.document.addOpened(opened, order);
}

/** Examines what a control has revealed, and puts it away again. False if a modal stays in the way. */
async function followUp(probed: ProbedDocument<'controls'>, index: number): Promise<boolean> {
  const { half } = probed;
  const { isShown, isNewState, modal } = await half.openings.read(index);
  if (isNewState) await examineOpening(probed, index);
  if (modal) {
    await examineModal(probed, half.modal, modal);
    await half.modal.standAtEdge(true, true);
    await probed.press('Escape');
    await half.modal.noteEscape();
    if (!(await half.modal.close())) return false;
  }
  if (!(await half.controls.reset(index)) && isShown && !modal) await probed.press('Escape');
  return true;
}

async function operate(
  probed: ProbedDocument<'controls'>,
  index: number,
  { keys, isCustom }: Control,
): Promise<'done' | 'missed' | 'stuck'> {
  const { controls, effects } = probed.half;
  const works: ActivationKey[] = [];
  const ignored: ActivationKey[] = [];
  await controls.remember(index);
  for (const key of keys) {
    if (!(await controls.standOn(index))) return works.length > 0 ? 'done' : 'missed';
    await probed.press(key);
    const hasEffect = await effects.read();
    (hasEffect ? works : ignored).push(key);
    if (hasEffect && !(await followUp(probed, index))) return 'stuck';
  }
  if (!isCustom) return 'done';
  if (ignored.length === 0) await controls.noteKeys(index, works, []);
  else if (await controls.standOn(index)) {
    // A key is ignored only if a click, in the same state, is not.
    await controls.click(index);
    const hasEffect = await effects.read(false);
    if (hasEffect || works.length > 0) await controls.noteKeys(index, works, hasEffect ? ignored : []);
    if (hasEffect && !(await followUp(probed, index))) return 'stuck';
  }
  return 'done';
}

async function tryShortcuts(probed: ProbedDocument<'controls'>): Promise<void> {
  const { call, half } = probed;
  const hasEffect = async (key: string, wait: number): Promise<boolean> => {
    await half.leaveFocus();
    await half.effects.watch();
    await probed.press(key);
    return half.effects.read(true, wait);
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
  if (found.length > 0) await half.noteShortcuts(found);
}

async function probeControls(probed: ProbedDocument<'controls'>): Promise<void> {
  const { call, half } = probed;
  await half.openings.rememberWhatIsSeen();
  const controls = await half.controls.plan();
  const fields = await half.fields.plan();
  await call('scrollInstantly');
  await probed.forEach(fields, 'fields', (index) => half.fields.tryChanging(index));

  let missed = 0;
  let isStuck = false;
  await probed.forEach(controls.length, 'controls', async (index) => {
    // What has opened late belongs to the control before.
    if (!isStuck && index > 0 && (await half.openings.isModalInWay())) isStuck = !(await followUp(probed, index - 1));
    const outcome = isStuck ? 'missed' : await operate(probed, index, controls[index] as Control);
    isStuck ||= outcome === 'stuck';
    if (outcome === 'missed') missed++;
  });
  if (missed > 0) probed.unreached.push(msg`${missed} of ${controls.length} controls, as others had hidden them`);
  if (await half.hearsKeys()) await tryShortcuts(probed);
}

export const controlsProbe = defineProbe({
  name: 'controls',
  observes: ['ignoredKeys', 'modal', 'changeEffect', 'shortcuts'],
  // Handlers say which controls do anything.
  needs: ['listeners'],
  budget: 0.7,
  closesPopUps: true,
  changesLayout: true,
  operatesControls: true,
  inDocument: probeControls,
  survey: ({ half }) => half.possibleObservations(),
});
