import { type Message, msg } from '../messages/message.js';
import type { PageElement } from '../page/element.js';
import { documentIn } from '../page/frames.js';
import type { Finding, Untested } from './finding.js';
import { digest, identityOf } from './fingerprint.js';
import { pathOf } from './path.js';
import { STEP_INSIDE, selectorOf } from './selector.js';
import { untestedFor } from './untested.js';

/** What the findings inside a frame take from the frame's element. */
export interface FramePlace {
  selector: string;
  identity: string;
  path?: string;
}

export const placeOf = (frame: PageElement): FramePlace => ({
  selector: selectorOf(frame),
  identity: identityOf(frame),
  path: frame.page.withPaths ? pathOf(frame) : undefined,
});

export function seenFromOutside(finding: Finding, { selector, identity, path }: FramePlace): Finding {
  return {
    ...finding,
    selector: selector + STEP_INSIDE + finding.selector,
    fingerprint: digest(identity + finding.fingerprint),
    ...(finding.alike && { alike: finding.alike.map((each) => digest(identity + each)) }),
    ...(path && { path: `${path}/#document/${finding.path}` }),
  };
}

export function skippedFrame({ selector }: FramePlace, cause: Message): Untested {
  return untestedFor('*', 'frame-unchecked', msg`The frame ${selector} was not checked: ${cause}.`);
}

export function withoutRepeats(entries: Untested[]): Untested[] {
  return [...new Map(entries.map((entry) => [`${entry.rule} ${entry.reason}`, entry])).values()];
}

export function isUnloaded(frame: PageElement): boolean {
  const document = documentIn(frame);
  if (document?.URL !== 'about:blank' || document.body?.firstChild || frame.has('srcdoc')) return false;
  return !/^(about:|javascript:|$)/.test(frame.keyword('src'));
}
