import type { PageElement } from '../../page/element.js';
import { boxOf } from '../../page/layout/box.js';
import { ModalTrial, type OpenModal, waitUntil } from '../../probes/shared/in-page/modals.js';
import { now, showsContent } from '../../probes/shared/in-page/model.js';
import { type Point, spotsIn } from './pointing.js';
import type { Outcome } from './step.js';

/** What the last step has opened over the page. */
export class OpenLayer {
  readonly modal = new ModalTrial();
  private readonly outcome: Outcome | undefined;

  constructor(outcome?: Outcome) {
    this.outcome = outcome;
  }

  beginModal(): OpenModal | undefined {
    const { layer, difference } = this.outcome ?? {};
    const isBehind = ({ node, hasName }: PageElement): boolean =>
      hasName && difference?.before.sightings.has(node) === true;
    return layer && this.modal.begin(layer.element, isBehind);
  }

  middle(): Point | undefined {
    const box = this.outcome?.layer?.box;
    return box && spotsIn(boxOf(now(box)))[0];
  }

  isShown(): boolean {
    const box = this.outcome?.layer?.box;
    return box?.dom.isConnected === true && showsContent(now(box));
  }

  /** It may take a moment of real time to go. */
  async staysOpen(): Promise<boolean> {
    await waitUntil(() => !this.isShown());
    return this.isShown();
  }
}
