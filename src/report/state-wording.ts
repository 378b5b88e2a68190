import type { Finding } from '../audit/finding.js';
import { placeOfTest, type ReachedState, type Step } from '../audit/steps.js';
import { coded } from '../messages/coded.js';
import { countedOf } from '../messages/counted.js';
import { dataOf, type Message, type MessageData, msg, sentences } from '../messages/message.js';
import type { Translator } from '../messages/translator.js';
import { keyName, mention } from '../rules/in-use/phrases.js';
import { describeElement, describeWay } from '../states/wording.js';

/** A step of the configuration may have any of the actions, and need not name an element. */
function describeStep(step: Step): Message {
  const { action, selector, role, name, value = '' } = step;
  if (action === 'goto') return msg`Go to ${value}`;
  if (!selector && !role && !name) return action === 'press' ? msg`Press ${keyName(value)}` : 'Scroll the page';
  const element = role && !selector && !name ? mention({ role, name: '' }) : describeElement(step);
  // The value may be a password.
  if (action === 'fill') return msg`Fill in ${element}`;
  if (action === 'scroll') return msg`Scroll to ${element}`;
  return action === 'click' ? msg`Click ${element}` : describeWay([step], {});
}

/** What a person does to reach a state that was explored, one step at a time. The first may be to size the window. */
export function instructionsFor({ steps, viewport }: ReachedState): MessageData[] {
  const instructions = steps.map((step) => (step.action === 'fill' ? describeWay([step], {}) : describeStep(step)));
  return [...(viewport ? [describeWay([], { viewport })] : []), ...instructions].map(dataOf);
}

/** Sentences that tell a person how to get to a state. */
export function wayTo(t: Translator, state: ReachedState): string[] {
  if (state.configuredSteps === undefined) return [t('To see it: {0}.', state.name)];
  const named = t('In the state: {0}.', state.name);
  const steps = state.steps.slice(0, state.configuredSteps).map((step) => t.text(describeStep(step)));
  if (steps.length === 0) return [named];
  const numbered = steps.length > 1 ? steps.map((step, index) => `(${index + 1}) ${step}`) : steps;
  return [named, t('Its steps in the configuration: {0}.', numbered.join(' '))];
}

/** Sentences that tell a person how to get to a finding. */
export function wayToFinding(t: Translator, { state, test }: Pick<Finding, 'state' | 'test'>): string[] {
  const way = state ? wayTo(t, state) : [];
  return test ? [...way, t('Reached by the test "{0}" at {1}.', test.title, placeOfTest(test))] : way;
}

export const unopenedNoteOf = (t: Translator, count: number): string =>
  t.text(
    sentences(
      msg`Not opened: ${countedOf(count, 'control')}.`,
      coded('open-controls', 'The option probes: "all" checks what they lead to.'),
    ),
  );
