import { waveFile, withMedia } from '../../../test/harness/media.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { autoplaySound } from './autoplay-sound.js';

const PLAYER = '<audio id="a" src="shanty.wav" autoplay></audio>';
/** The tests' server sends no ranges, without which a player can't seek. */
const SEEKABLE = PLAYER.replace('shanty.wav', `data:audio/wav;base64,${waveFile(8).toString('base64')}`);
const playerWith = (script) => `${PLAYER}<script>${script}</script>`;

testProbedRule(
  autoplaySound,
  {
    passed: {
      muted: '<audio src="shanty.wav" autoplay muted></audio>',
      'no autoplay': '<audio src="shanty.wav"></audio>',
      'a short chime': '<audio src="chime.wav" autoplay></audio>',
      'a short part of a file': '<audio src="shanty.wav#t=1,3" autoplay></audio>',
      'a long file that is soon silent': '<audio src="fading.wav" autoplay></audio>',
      'a button that stops it': `${PLAYER}<button onclick="a.pause()">Stop the music</button>`,
      'a script that stops it': playerWith('setTimeout(() => a.pause(), 1500)'),
      'a script that stops it before it begins': playerWith('a.pause()'),
      'a script that unloads it': playerWith(
        'a.ontimeupdate = () => a.currentTime > 1 && (a.autoplay = false, a.load())',
      ),
      'a script that plays a second from the middle': `${SEEKABLE}<script>a.currentTime = 5; a.ontimeupdate = () => a.currentTime > 6 && a.pause()</script>`,
      'a handler in an attribute that stops it':
        '<audio src="shanty.wav" autoplay ontimeupdate="this.currentTime > 1.5 && this.pause()"></audio>',
      'a file that is missing': '<audio src="missing.wav" autoplay></audio>',
    },
    failed: {
      'a video element': saying('<video src="shanty.wav" autoplay></video>', 'for 8 seconds'),
      'a chime in a loop': saying('<audio src="chime.wav" autoplay loop></audio>', 'over and over'),
      'controls that are hidden': '<audio src="shanty.wav" autoplay controls style="visibility: hidden"></audio>',
      'a script that pauses it and plays it again': playerWith('a.pause(); a.play()'),
      'sound from a script alone': saying(`<script>new Audio('shanty.wav').play()</script>`, 'A script on this page'),
    },
    cantTell: {
      'a player that makes no headway, which a script may yet stop': playerWith('a.playbackRate = 0.1'),
      'a file that another site does not let be read': ({ otherSite }) =>
        `<audio src="${otherSite}/shanty.wav" autoplay></audio>`,
    },
  },
  withMedia,
);
