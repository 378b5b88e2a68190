import type { Incomplete } from '../audit/finding.js';
import { gap } from '../audit/gaps.js';
import { explanationOf } from '../browser/page-error.js';
import { coded, MORE_TIME } from '../messages/coded.js';
import { countedOf } from '../messages/counted.js';
import { distinct, type Message, msg, sentences } from '../messages/message.js';
import type { AppState } from './app-state.js';
import type { Locator } from './effect.js';
import { describeElement, describeWay } from './wording.js';

const NAMED = 5;
const NAME_IT = 'To check it, name it under "states" in the configuration.';

const wayTo = ({ moves, origin }: AppState): Message =>
  describeWay(
    moves.map(({ step }) => step),
    origin,
  ) || 'as it loads';

/** What an exploration has left out. */
export class Omissions {
  hasHitLimit = false;
  isTooDeep = false;
  private hasStopped = false;
  private untried = 0;
  private readonly unoperated: Message[] = [];
  private readonly others: Incomplete[] = [];

  noteStop(untried: readonly unknown[]): void {
    this.hasStopped = true;
    this.untried += untried.length;
  }

  noteUnoperated(control: Locator): void {
    this.unoperated.push(describeElement(control));
  }

  noteUnreached(state: AppState): void {
    const found = msg`The state "${wayTo(state)}" could not be reached again, so not all of it was tried.`;
    this.others.push(gap('state-not-reached', sentences(found, NAME_IT)));
  }

  noteFailure(state: AppState, control: Locator | undefined, error: unknown): void {
    const cause = explanationOf(error);
    if (control)
      this.others.push(
        gap('control-not-operated', msg`What ${describeElement(control)} leads to was not checked. ${cause}`),
      );
    else this.others.push(gap('state-not-reached', msg`The state "${wayTo(state)}" was not checked. ${cause}`));
  }

  noteHeldForm(path: string): void {
    const found = msg`The form that posts to ${path} was not sent, so the server’s answer to it was not checked.`;
    this.others.push(gap('request-blocked', sentences(found, NAME_IT)));
  }

  gaps({ maxStates, depth, deadline }: { maxStates: number; depth: number; deadline: number }): Incomplete[] {
    const gaps = [...this.others];
    const unoperated = distinct(this.unoperated);
    if (unoperated.length > 0) {
      const found = msg`${countedOf(unoperated.length, 'control')} could not be operated, such as ${unoperated.slice(0, NAMED)}.`;
      gaps.push(gap('control-not-operated', sentences(found, 'Check by hand what they lead to.')));
    }
    if (this.isTooDeep) {
      const found = msg`Some states lie deeper than the limit of ${depth}, and were not checked.`;
      gaps.push(gap('depth-limit', sentences(found, coded('more-depth', 'Raise it with the option "depth".'))));
    }
    if (this.hasHitLimit) {
      const found = msg`The page has more states than the limit of ${maxStates}, and the rest were not checked.`;
      gaps.push(gap('state-limit', sentences(found, coded('more-states', 'Raise it with the option "maxStates".'))));
    } else if (this.hasStopped) {
      const found = msg`Exploring stopped early, and left ${countedOf(this.untried, 'control')} untried.`;
      gaps.push(gap('cut-short', sentences(found, performance.now() > deadline && MORE_TIME)));
    }
    return gaps;
  }
}
