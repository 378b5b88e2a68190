import { msg } from '../../messages/message.js';
import { defineRule, fail } from '../rule.js';
import { captionTracksOf, hasCaptions, soundVideosOf, titleOf } from './recordings.js';

export const captionsTrack = defineRule({
  id: 'captions-track',
  summary: 'Videos have a captions track',
  why: 'Unlike captions that are burned into the picture, a track can be enlarged, recoloured and sent to a braille display.',
  techniques: ['H95'],
  uses: ['media'],
  examples: {
    passed: '<video src="tour.mp4" controls><track kind="captions" src="tour.vtt" srclang="en"></video>',
    failed: '<video src="tour.mp4" controls></video>',
  },

  targets: soundVideosOf,
  check(video) {
    if (hasCaptions(video)) return;
    return fail(
      captionTracksOf(video).length > 0
        ? msg`The captions track for ${titleOf(video)} does not load. Point its src at a WebVTT file that this page may read.`
        : msg`There is no captions track for ${titleOf(video)}. Unless it is silent, add a <track kind="captions"> with a WebVTT file.`,
    );
  },
});
