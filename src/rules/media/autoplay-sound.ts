import { msg } from '../../messages/message.js';
import { isVisible } from '../../page/layout/clipping.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail, judging } from '../rule.js';
import { stopAutoplay } from './stop-autoplay.js';
import { hasStopControl, unknownButtonNear } from './stop-controls.js';

const ALLOWED_SECONDS = 3;

export const autoplaySound = defineRule({
  id: 'autoplay-sound',
  summary: 'Sound that starts by itself ends within three seconds, or can be stopped',
  why: 'It drowns out a screen reader, so its user can’t even find the way to turn it off.',
  criteria: ['1.4.2'],
  techniques: ['G60', 'G170', 'G171', 'F23', 'F93'],
  act: ['80f0bf', '4c31df'],
  needs: ['media'],
  examples: {
    passed: '<audio src="shanty.wav" autoplay controls></audio>',
    failed: '<audio src="shanty.wav" autoplay></audio>',
  },

  ...judging('sound', (player, { seconds, loops }) => {
    const isShort = seconds !== undefined && (loops ? seconds === 0 : seconds <= ALLOWED_SECONDS);
    const hasOwnControls = player.has('controls') && isVisible(player) && player.isExposed;
    if (isShort || hasOwnControls || hasStopControl(player.page)) return;
    const remedy =
      player.tag === 'html'
        ? 'Play it only when asked, or add a button that stops it.'
        : 'Remove autoplay, or add controls or muted.';
    if (seconds === undefined)
      return cantTell(msg`This plays by itself. Does it make sound for over three seconds? If so: ${remedy}`);
    const length = loops ? 'over and over' : msg`for ${Math.ceil(seconds)} seconds`;
    const found =
      player.tag === 'html'
        ? msg`A script on this page plays sound by itself, ${length}`
        : msg`This plays sound by itself, ${length}`;
    const button = unknownButtonNear(player);
    if (button) return cantTell(msg`${found}. Does ${quote(button.name)} stop or mute it?`);
    if (player.page.embedding) return cantTell(msg`${found}. Does the page around its frame have a way to stop it?`);
    return fail(msg`${found}, and nothing on the page stops it. ${remedy}`);
  }),
  fix: stopAutoplay,
});
