import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { quote } from '../phrases.js';
import { defineRule, fail, judging } from '../rule.js';
import { fileNameOf } from './addresses.js';

/** In seconds, as in WCAG 2.2.2. */
const LONGEST = 5;
const BLINKING =
  'data:image/gif;base64,R0lGODlhAQABAIAAAACAgP///yH/C05FVFNDQVBFMi4wAwEAAAAh+QQAZAAAACwAAAAAAQABAAACAkQBACH5BABkAAAALAAAAAABAAEAAAICTAEAOw==';

const yieldsToPreference = ({ parent }: PageElement): boolean =>
  parent?.tag === 'picture' &&
  parent.childElements.some((source) => source.keyword('media').includes('reduced-motion'));

export const noAnimatedGif = defineRule({
  id: 'no-animated-gif',
  summary: 'Animated GIFs stop within five seconds',
  why: 'A GIF has no pause button. Its motion draws the eye from the text, and makes some people dizzy.',
  techniques: ['G152'],
  needs: ['images'],
  examples: {
    passed: '<p><span aria-hidden="true">●</span> On air</p>',
    failed: `<p><img src="${BLINKING}" alt="" width="20" height="20"> On air</p>`,
  },

  ...judging('animation', (image, { address, seconds }) => {
    if ((seconds !== null && seconds <= LONGEST) || yieldsToPreference(image)) return undefined;
    const file = fileNameOf(address);
    const length = seconds === null ? 'without end' : msg`for ${Math.ceil(seconds)} seconds`;
    return fail(
      sentences(
        file ? msg`The animated GIF ${quote(file)} plays ${length}.` : msg`The animated GIF plays ${length}.`,
        msg`Use a still picture or a video with controls, or make it stop within ${LONGEST} seconds.`,
      ),
      { pattern: address },
    );
  }),
});
