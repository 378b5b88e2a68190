import { msg } from '../../messages/message.js';
import { defineRule } from '../rule.js';
import { hasSignOfText } from './alternatives.js';
import { askAbout, isBackground, recordingOf, titleOf, videosOf } from './recordings.js';

export const silentVideoAlternative = defineRule({
  id: 'silent-video-alternative',
  summary: 'Videos with no sound are described in text or in audio',
  why: 'To someone who can’t see it, a video with no sound is not there at all.',
  criteria: ['1.2.1'],
  techniques: ['G159', 'G166'],
  act: ['c3232f', 'ee13b5', 'd7ba54', 'fd26cf'],
  uses: ['media'],
  examples: {
    passed:
      '<video src="knot.webm" controls muted aria-describedby="steps"></video>\n<p id="steps">Make a loop, pass the end up through it, round the rope and back down.</p>',
    cantTell: '<h1>Tie a bowline</h1>\n<video src="knot.webm" controls muted></video>',
  },

  // Where the file was not read, `muted` is the only sign of silence.
  targets: (page) =>
    videosOf(page).filter((video) => !(recordingOf(video)?.hasSound ?? !video.has('muted')) && !isBackground(video)),
  check(video) {
    const title = titleOf(video);
    const remedy = 'Describe what happens in it in text, behind a link, or in an audio recording.';
    if (video.hasName || hasSignOfText(video)) return;
    const found = recordingOf(video) ? msg`There is no sound in ${title}.` : msg`There may be no sound in ${title}.`;
    return askAbout(video, msg`${found} Does the page tell in words all that it shows? If not: ${remedy}`);
  },
});
