import { pageAtRest } from '../../../browser/in-page/session.js';
import type { Observations } from '../../../page/evidence.js';
import { moveFocus } from '../../shared/in-page/focusing.js';
import { ModalTrial } from '../../shared/in-page/modals.js';
import { Controls, isCustom, operableControls } from './controls.js';
import { Effects } from './effects.js';
import { Fields, listenedFields } from './fields.js';
import { Openings } from './openings.js';

export class ControlsHalf {
  readonly modal = new ModalTrial();
  readonly effects = new Effects();
  readonly controls = new Controls(this.effects);
  readonly fields = new Fields();
  readonly openings = new Openings(this.controls, this.modal);

  hearsKeys(): boolean {
    return pageAtRest().evidence.pageHandlers.has('key');
  }

  leaveFocus(): void {
    moveFocus(undefined);
    focus();
  }

  noteShortcuts(keys: string[]): void {
    const page = pageAtRest();
    if (page.all[0]) page.evidence.of('shortcuts').set(page.all[0], keys);
  }

  /** What operating this page's controls might show. */
  possibleObservations(): (keyof Observations)[] {
    const controls = operableControls();
    const kinds: (keyof Observations)[] = [];
    if (controls.some(isCustom)) kinds.push('ignoredKeys');
    if (controls.some(({ tag }) => tag !== 'summary')) kinds.push('modal');
    if (listenedFields().length > 0) kinds.push('changeEffect');
    if (this.hearsKeys()) kinds.push('shortcuts');
    return kinds;
  }
}
