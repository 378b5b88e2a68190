import type { ReachedState, Step } from '../audit/steps.js';
import { MASK } from '../audit/url-secrets.js';
import { englishOf } from '../messages/message.js';
import { describeWay } from '../states/wording.js';
import type { PageReport } from './report.js';

// The name of a state is the way to it in words. One that starts from the configuration has a team's own name instead
// of the steps that stand there.

const englishNameOf = ({ name, nameData }: ReachedState): string => englishOf(nameData ?? name);

/** Whether it is a state that the configuration names, or was reached from one. */
export const isConfigured = (state: ReachedState): boolean =>
  englishNameOf(state) !== englishOf(describeWay(state.steps, { viewport: state.viewport }));

/** How many of its first steps are the configuration's. */
export function configuredStepCountOf(state: ReachedState): number {
  const name = englishNameOf(state).toLowerCase();
  const isInName = (steps: Step[]): boolean => name.endsWith(englishOf(describeWay(steps, {})).toLowerCase());
  const count = state.nameData ? state.steps.findIndex((_, index) => isInName(state.steps.slice(index))) : -1;
  return count < 0 ? state.steps.length : count;
}

function withoutFilledValues(state: ReachedState): ReachedState {
  const count = configuredStepCountOf(state);
  const steps = state.steps.map((step, index) =>
    index < count && step.action === 'fill' ? { ...step, value: MASK } : step,
  );
  return { ...state, steps };
}

/** What a step of the configuration fills in may be a password. */
export function withoutConfiguredValues<Page extends Pick<PageReport, 'findings' | 'states'>>(page: Page): Page {
  if (!page.states) return page;
  const findings = page.findings.map((finding) =>
    finding.state ? { ...finding, state: withoutFilledValues(finding.state) } : finding,
  );
  return { ...page, findings, states: page.states.map(withoutFilledValues) };
}
