import { renderingsOf } from '../../../react/renderings.js';
import { SUBJECT } from '../bridge.js';
import { answer, bare, channel } from './natives.js';

/** React keeps its fibers in properties of the elements, which no other world can see. */
export function answerForReact(options?: AddEventListenerOptions): void {
  const subjects: Element[] = bare([]);
  channel.addEventListener(
    SUBJECT,
    (event) => {
      subjects[subjects.length] = (event as FocusEvent).relatedTarget as Element;
    },
    options,
  );
  answer(
    'renderings',
    () => {
      try {
        return renderingsOf(Array.from(subjects));
      } catch {
        // The page has broken a built-in, or its fibers are not React's.
        return bare([]);
      } finally {
        subjects.length = 0;
      }
    },
    options,
  );
}
