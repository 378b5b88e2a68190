import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { compositeAround } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { probeOf } from '../../../rules/rule.js';
import { type ModalTrial, newModalOf, type OpenModal } from '../../shared/in-page/modals.js';
import { seenNodesOf } from '../../shared/in-page/model.js';
import type { Controls } from './controls.js';

export interface Opening {
  isShown: boolean;
  /** Some of what is shown has not been examined in any state. */
  isNewState: boolean;
  modal?: OpenModal;
}

/** Listeners for keys may have come with opened content, and those are not known. */
const hasKnownListeners = (element: PageElement): boolean => !element.isTabStop && !compositeAround(element);

/** Finds what a control has brought into view. */
export class Openings {
  private readonly controls: Controls;
  private readonly modal: ModalTrial;
  private seenAtRest = new Set<Element>();

  constructor(controls: Controls, modal: ModalTrial) {
    this.controls = controls;
    this.modal = modal;
  }

  rememberWhatIsSeen(): void {
    this.seenAtRest = seenNodesOf(pageAtRest());
  }

  /** A modal that is slow to open must not be put down to the next control. */
  isModalInWay(): boolean {
    return newModalOf(audit().readAnew(), ({ node }) => !this.seenAtRest.has(node), true) !== undefined;
  }

  /** Reads the page after a control has been operated, and tells the audit of any new state. */
  read(index: number): Opening {
    const { seenAtRest } = this;
    const page = audit().readAnew();
    const seen = seenNodesOf(page);
    const isNew = ({ node }: PageElement): boolean => seen.has(node) && !seenAtRest.has(node);
    const shown = page.all.filter(isNew);
    if (shown.length === 0) return { isShown: false, isNewState: false };

    // A part that has no box of its own, such as an empty link, comes with what holds it.
    const parts = shown.flatMap((each) => [each, ...each.childElements.filter(({ node }) => !seenAtRest.has(node))]);
    const { openedNodes } = audit();
    const elements = new Set(parts.filter(({ node, isRendered }) => isRendered && !openedNodes.has(node)));
    for (const { node } of elements) openedNodes.add(node);
    audit().opened = {
      page,
      includes: (rule, element) => elements.has(element) && (!probeOf(rule) || hasKnownListeners(element)),
    };
    return {
      isShown: true,
      isNewState: elements.size > 0,
      modal: this.modal.find(page, isNew, this.controls.at(index)),
    };
  }
}
