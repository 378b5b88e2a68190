import { msg } from '../../messages/message.js';
import { defineRule } from '../rule.js';
import { askAbout, captionTracksOf, embeddedVideosOf, hasCaptions, soundVideosOf, titleOf } from './recordings.js';

export const captionsAccurate = defineRule({
  id: 'captions-accurate',
  summary: 'Captions give all the speech and the sounds that matter',
  why: 'Automatic captions get words wrong, and subtitles leave out who is speaking and what else is heard.',
  criteria: ['1.2.2'],
  techniques: ['F8'],
  act: ['eac66b', 'f51b46'],
  isManual: true,
  uses: ['media'],
  examples: {
    passed: '<video src="waves.mp4" autoplay muted loop></video>',
    cantTell: '<video src="tour.mp4" controls><track kind="captions" src="tour.vtt" srclang="en"></video>',
  },

  targets: (page) => [...soundVideosOf(page).filter(hasCaptions), ...embeddedVideosOf(page)],
  check: (video) =>
    askAbout(
      video,
      msg`Does ${titleOf(video)} have captions that keep time with it, and give every word, who says it, and the sounds that matter? If not, add or correct them.`,
      captionTracksOf(video)
        .map((track) => track.attribute('src'))
        .join(' '),
    ),
});
