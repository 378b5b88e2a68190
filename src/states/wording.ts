import type { Step } from '../audit/steps.js';
import { MASK } from '../audit/url-secrets.js';
import { type Message, msg } from '../messages/message.js';
import { keyName, mention, spokenPartOf } from '../rules/in-use/phrases.js';
import { quote } from '../rules/phrases.js';
import type { Origin } from './app-state.js';

/** An element with no name is told by its selector. */
export function describeElement({ role = '', name = '', selector = '' }: Omit<Step, 'action'>): Message {
  return spokenPartOf(name) || !selector ? mention({ role, name }) : msg`${mention({ role, name: '' })} at ${selector}`;
}

function describeStep(step: Step, isFirst: boolean): Message {
  const { action, value = '' } = step;
  const element = describeElement(step);
  if (action === 'hover') return isFirst ? msg`Point at ${element}` : msg`point at ${element}`;
  if (action === 'fill' && value === MASK) return isFirst ? msg`Fill in ${element}` : msg`fill in ${element}`;
  if (action === 'fill')
    return isFirst ? msg`Type ${quote(value)} in ${element}` : msg`type ${quote(value)} in ${element}`;
  if (action === 'select')
    return isFirst ? msg`Choose ${quote(value)} in ${element}` : msg`choose ${quote(value)} in ${element}`;
  if (action === 'press' && !step.selector && !step.role && !step.name)
    return isFirst ? msg`Press ${keyName(value)}` : msg`press ${keyName(value)}`;
  if (action === 'press')
    return isFirst ? msg`Press ${keyName(value)} on ${element}` : msg`press ${keyName(value)} on ${element}`;
  return isFirst ? msg`Click ${element}` : msg`click ${element}`;
}

/** The way to a state, as one would tell it to a person. */
export function describeWay(steps: readonly Step[], { name, viewport }: Origin): Message {
  return describeSteps(steps, name ?? (viewport && msg`Make the window ${viewport.width} pixels wide`));
}

/** `start` is what has to be done before them. */
export function describeSteps(steps: readonly Step[], start: Message | undefined): Message {
  const parts = steps.map((step, index) => describeStep(step, index === 0 && !start));
  const [first = '', ...rest] = start ? [start, ...parts] : parts;
  return rest.reduce((earlier, part) => msg`${earlier}, then ${part}`, first);
}
