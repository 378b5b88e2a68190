import { msg } from '../../messages/message.js';
import { defineRule } from '../rule.js';
import { textNear } from './alternatives.js';
import { askAbout, embeddedVideosOf, isBackground, titleOf, videosOf } from './recordings.js';

export const videoTranscript = defineRule({
  id: 'video-transcript',
  summary: 'Videos have a transcript of their sound and their picture',
  why: 'People who are deafblind can use neither captions nor narration, but can read a transcript in braille.',
  criteria: ['1.2.8'],
  techniques: ['G69', 'G159'],
  act: ['1a02b0'],
  uses: ['media'],
  examples: {
    passed: '<video src="waves.mp4" autoplay muted loop></video>',
    cantTell: '<h1>A tour of the harbour</h1>\n<video src="tour.mp4" controls></video>',
  },

  targets: (page) => [...videosOf(page).filter((video) => !isBackground(video)), ...embeddedVideosOf(page)],
  check(video) {
    const title = titleOf(video);
    const remedy = 'Write out all that is said and shown in it, on this page or behind a link.';
    return askAbout(video, msg`Is there a full transcript of ${title}? If not: ${remedy}`, textNear(video));
  },
});
