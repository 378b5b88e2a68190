import { msg } from '../../messages/message.js';
import { defineRule } from '../rule.js';
import { hasSignOfText } from './alternatives.js';
import { askAbout, audiosOf, hasCaptions, titleOf } from './recordings.js';

export const audioTranscript = defineRule({
  id: 'audio-transcript',
  summary: 'Audio recordings have a transcript',
  why: 'People who are deaf or hard of hearing get nothing from a recording unless they can read what is in it.',
  criteria: ['1.2.1'],
  techniques: ['G158'],
  act: ['e7aa44', '2eb176', 'afb423'],
  uses: ['media'],
  examples: {
    passed: '<audio src="interview.mp3" controls></audio>\n<a href="interview.html">Transcript of the interview</a>',
    cantTell: '<h1>The harbour master speaks</h1>\n<audio src="interview.mp3" controls></audio>',
  },

  targets: audiosOf,
  check(audio) {
    const title = titleOf(audio);
    const remedy = 'Write out what is said in it, or name the music or sounds, as visible text or behind a link.';
    if (hasCaptions(audio) || hasSignOfText(audio)) return;
    return askAbout(
      audio,
      msg`Is there a transcript of ${title}? Nothing near the player mentions one. If not: ${remedy}`,
    );
  },
});
