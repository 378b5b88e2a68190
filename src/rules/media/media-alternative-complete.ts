import { msg } from '../../messages/message.js';
import { defineRule } from '../rule.js';
import { textNear } from './alternatives.js';
import { askAbout, audiosOf, isBackground, recordingOf, titleOf, videosOf } from './recordings.js';

export const mediaAlternativeComplete = defineRule({
  id: 'media-alternative-complete',
  summary: 'The text for an audio recording or a silent video holds all that is in it',
  why: 'A summary, or a transcript of an older recording, leaves out what everyone else gets to know.',
  criteria: ['1.2.1'],
  techniques: ['G158', 'G159', 'F30', 'F67'],
  act: ['e7aa44', '2eb176', 'afb423', 'c3232f', 'ee13b5', 'd7ba54', 'fd26cf'],
  isManual: true,
  uses: ['media'],
  examples: {
    passed: '<p>The harbour master says that the ferry will run all winter.</p>',
    cantTell: '<audio src="interview.mp3" controls></audio>\n<a href="interview.html">Transcript of the interview</a>',
  },

  targets: (page) => [
    ...audiosOf(page),
    ...videosOf(page).filter((video) => !recordingOf(video)?.hasSound || isBackground(video)),
  ],
  check(player) {
    const title = titleOf(player);
    const recording = recordingOf(player);
    const aboutPicture =
      recording || isBackground(player)
        ? msg`Unless ${title} is decoration, is all that it shows also told in text or audio?`
        : msg`Unless ${title} is decoration or has sound, is all that it shows also told in text or audio?`;
    const question =
      player.tag === 'audio' || recording?.hasPicture === false
        ? msg`Is all that is heard in ${title} also in visible text, here or behind a link, with who is speaking?`
        : aboutPicture;
    return askAbout(player, msg`${question} If not, add what is missing.`, textNear(player));
  },
});
