import { msg } from '../../messages/message.js';
import { defineRule } from '../rule.js';
import { askAbout, mediaOf, titleOf, videosOf } from './recordings.js';
import { hasStopControl } from './stop-controls.js';

const ALLOWED_SECONDS = 5;
/** No larger than this, it is a spinner or an icon. */
const ICON_SIZE = 100;

export const videoPausable = defineRule({
  id: 'video-pausable',
  summary: 'Video that plays by itself for over five seconds can be paused',
  why: 'A moving picture keeps drawing the eye, so people with attention disorders can’t read what is beside it.',
  criteria: ['2.2.2'],
  techniques: ['G4', 'G186'],
  examples: {
    passed: '<h1>Sail with us</h1>\n<video src="waves.mp4" autoplay muted loop controls></video>',
    cantTell: '<h1>Sail with us</h1>\n<video src="waves.mp4" autoplay muted loop></video>',
  },

  targets: (page) => videosOf(page).filter((video) => video.has('autoplay') && !video.has('controls')),
  check(video) {
    const { page, dom } = video;
    const loops = video.has('loop');
    if (!loops && mediaOf(video).duration <= ALLOWED_SECONDS) return;
    if ((page.hasLayout && Math.max(dom.clientWidth, dom.clientHeight) <= ICON_SIZE) || hasStopControl(page)) return;
    // A click on it may pause it, and a script may heed the wish for less motion.
    const title = titleOf(video);
    const found = loops
      ? msg`With no controls, ${title} plays by itself, over and over.`
      : msg`With no controls, ${title} plays by itself.`;
    return askAbout(
      video,
      msg`${found} Can people pause it, or does it come to rest within five seconds? If not, add controls or a pause button.`,
    );
  },
});
