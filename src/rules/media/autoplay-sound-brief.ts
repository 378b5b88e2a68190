import { msg } from '../../messages/message.js';
import { defineRule, fail, judging } from '../rule.js';
import { stopAutoplay } from './stop-autoplay.js';

export const autoplaySoundBrief = defineRule({
  id: 'autoplay-sound-brief',
  summary: 'Sound that starts by itself ends within three seconds, even if it can be stopped',
  why: 'The user of a screen reader has to find the stop button by ear, while the sound is playing over the speech.',
  techniques: ['G60'],
  act: ['aaa1bf'],
  needs: ['media'],
  examples: {
    passed: '<audio src="shanty.wav#t=0,2" autoplay controls></audio>',
    failed: '<audio src="shanty.wav" autoplay controls></audio>',
  },

  ...judging('sound', (_, { seconds = 0 }) =>
    seconds > 3
      ? fail(
          msg`Sound starts by itself and lasts ${Math.ceil(seconds)} seconds. End it within three, or play it only when asked.`,
        )
      : undefined,
  ),
  fix: stopAutoplay,
});
