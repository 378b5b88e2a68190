import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import {
  callsItAlternative,
  elementsNear,
  isTextSeen,
  mediaWords,
  type Passage,
  passagesNear,
} from './alternatives.js';
import { audiosOf, isBackground, titleOf, videosOf } from './recordings.js';

const reachesAll = ({ holder }: Passage): boolean => holder.isExposed && isTextSeen(holder);

const hiddenFrom = ({ holder }: Passage): string =>
  holder.isExposed ? 'sight' : isTextSeen(holder) ? 'screen readers' : 'everyone';

/** A control may reveal what is hidden, and a picture may say the same. */
const mayMakeUpForIt = (element: PageElement): boolean =>
  element.isExposed &&
  (/^(button|tab|img)$/.test(element.role ?? '') || element.tag === 'summary' || element.has('aria-expanded'));

export const mediaAlternativeShown = defineRule({
  id: 'media-alternative-shown',
  summary: 'Where a recording repeats a text, neither the text nor the note that says so is hidden',
  why: 'Someone who can’t hear or see the recording needs the text, and needs to know that they are missing nothing.',
  act: ['afb423', 'ab4d13', 'fd26cf'],
  needs: ['layout'],
  examples: {
    passed:
      '<p>The ferry will run all winter, but not on Sundays.</p>\n<p>Listen to this article:</p>\n<audio src="ferry.mp3" controls></audio>',
    cantTell:
      '<p>The ferry will run all winter, but not on Sundays.</p>\n<p hidden>Listen to this article:</p>\n<audio src="ferry.mp3" controls></audio>',
  },

  targets: (page) => [...audiosOf(page), ...videosOf(page).filter((video) => !isBackground(video))],
  check(player) {
    const passages = passagesNear(player);
    const note = passages.find(callsItAlternative);
    if (!note || elementsNear(player).some(mayMakeUpForIt)) return;
    const shown = passages.filter(reachesAll);
    if (!shown.some(({ holder, text }) => mediaWords.findIn(holder, text))) {
      return cantTell(
        msg`The note ${quote(note.text)} near ${titleOf(player)} is hidden from ${hiddenFrom(note)}. Does anything else tell everyone what the recording repeats? If not, show it to all.`,
      );
    }
    const hidden = passages.find(({ text }) => text.length > note.text.length);
    if (!hidden || shown.some((passage) => passage !== note)) return;
    return cantTell(
      msg`The page says ${quote(note.text)}, but the text ${quote(hidden.text)} is hidden from ${hiddenFrom(hidden)}. Is that the text that the recording repeats? If so, show it to all.`,
    );
  },
});
