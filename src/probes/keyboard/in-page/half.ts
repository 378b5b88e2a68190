import { audit } from '../../../browser/in-page/session.js';
import { moveFocus } from '../../shared/in-page/focusing.js';
import { ModalTrial } from '../../shared/in-page/modals.js';
import { scrollInstantly } from '../../shared/in-page/restoring.js';
import { TextScenes } from '../../shared/in-page/text-scenes.js';
import { CoveredFocus } from './covered-focus.js';
import { FocusEffects } from './focus-effects.js';
import { FocusIndicators } from './focus-indicators.js';
import { tryHiddenStops } from './hidden-stops.js';
import { Loop } from './loops.js';
import { hasUnexaminedStops, visitStops } from './visits.js';
import { expectIdleTab, Walk } from './walk.js';

export class KeyboardHalf {
  static readonly probe = 'keyboard';
  readonly scenes = new TextScenes();
  readonly modal = new ModalTrial();
  readonly indicators = new FocusIndicators(this.scenes);
  readonly effects = new FocusEffects();
  readonly covers = new CoveredFocus();
  readonly tryHiddenStops = tryHiddenStops;
  readonly expectIdleTab = expectIdleTab;
  readonly hasUnexaminedStops = hasUnexaminedStops;
  /** Made by `prepareWalk`. */
  walk!: Walk;
  /** The latest that `enterLoop` has made. */
  loop!: Loop;

  /** While a modal holds focus, the rest of the page is not there to be walked. Gives the number of stops. */
  prepareWalk(): number {
    const dialog = this.modal.dialogHoldingFocus();
    moveFocus(undefined);
    this.walk = new Walk(this.indicators, this.effects, dialog);
    scrollInstantly();
    const stops = this.walk.stops.filter(audit().isUnexamined);
    if (stops.length > 0) this.covers.find(stops);
    return stops.length;
  }

  /** In place of the walk, for what Tab would close. */
  visitStops(): Promise<void> {
    return visitStops(this.indicators);
  }

  /** Whether a loop of so many stops goes through all of a modal. */
  fillsModal(size: number): boolean {
    return this.modal.dialogHoldingFocus() !== undefined && size >= this.walk.stops.length;
  }

  enterLoop(): void {
    this.loop = new Loop(this.walk);
  }
}
