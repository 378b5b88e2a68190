import { msg } from '../../messages/message.js';
import { defineRule } from '../rule.js';
import { textNear } from './alternatives.js';
import { askAbout, embeddedVideosOf, soundVideosOf, titleOf } from './recordings.js';

export const videoAlternative = defineRule({
  id: 'video-alternative',
  summary: 'What a video with sound shows is also spoken or written',
  why: 'People who are blind hear the sound track alone, and miss the actions, charts and names that it does not mention.',
  criteria: ['1.2.3'],
  techniques: ['G69', 'G78', 'G173', 'G203'],
  act: ['c5a4ea', 'ab4d13'],
  isManual: true,
  uses: ['media'],
  examples: {
    passed: '<video src="waves.mp4" autoplay muted loop></video>',
    cantTell: '<video src="tour.mp4" controls></video>',
  },

  targets: (page) => [...soundVideosOf(page), ...embeddedVideosOf(page)],
  check: (video) =>
    askAbout(
      video,
      msg`Is all that matters in the picture of ${titleOf(video)} also in its sound, or in text on this page or behind a link? If not, add narration or a transcript that describes it.`,
      textNear(video),
    ),
});
