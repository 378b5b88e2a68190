import { msg } from '../../messages/message.js';
import { defineRule, fail } from '../rule.js';
import { isMuted, isSeen } from './recordings.js';
import { stopAutoplay } from './stop-autoplay.js';

export const noAutoplay = defineRule({
  id: 'no-autoplay',
  summary: 'Audio and video wait to be started',
  why: 'Sudden sound covers the voice of a screen reader, and sudden movement distracts people or makes them dizzy.',
  techniques: ['G171'],
  examples: {
    passed: '<video src="tour.mp4" controls></video>',
    failed: '<video src="tour.mp4" controls autoplay></video>',
  },

  targets: (page) => page.withTag('audio', 'video').filter((player) => player.has('autoplay')),
  check(player) {
    const isUnnoticed = isMuted(player) && (player.tag === 'audio' || !isSeen(player));
    // A camera or a call needs autoplay to show at all.
    if (isUnnoticed || (player.dom as HTMLMediaElement).srcObject) return;
    return fail(
      msg`This ${player.tag} starts by itself. Remove autoplay, and let people start it when they are ready.`,
    );
  },
  fix: stopAutoplay,
});
