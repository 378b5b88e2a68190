import { withMedia } from '../../../test/harness/media.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { audioTranscript } from './audio-transcript.js';

const AUDIO = '<audio src="shanty.wav" controls></audio>';
const WORDS = 'The ferry will run all winter, but not on Sundays.';

testProbedRule(
  audioTranscript,
  {
    passed: {
      'a sound effect': '<audio src="chime.wav" controls></audio>',
      'no way to play it': '<audio src="shanty.wav"></audio>',
      'a transcript in a disclosure, in German': `<div lang="de">${AUDIO}<details><summary>Transkript</summary>Ahoi</details></div>`,
      'an article that is read aloud': `<p>Listen to this article</p>${AUDIO}<p>${WORDS}</p>`,
    },
    cantTell: {
      'nothing else on the page': saying(AUDIO, 'a transcript of "shanty.wav"'),
      'a file that is not preloaded': '<audio controls preload="none"><source src="shanty.wav"></audio>',
      'a transcript that is off the screen': `${AUDIO}<p style="position: absolute; left: -999em">${WORDS}</p>`,
      'text that may name the music': `<p>A sea shanty</p>${AUDIO}<p hidden>${WORDS}</p>`,
      'a control that may reveal the text': `${AUDIO}<button style="padding: 1em"></button><p hidden>${WORDS}</p>`,
      'background music': '<audio src="shanty.wav" autoplay loop></audio>',
      'a player of its own': '<audio src="shanty.wav"></audio><button>Play</button>',
      'a frame, whose page may have the text': `<iframe title="Player" srcdoc='${AUDIO}'></iframe>`,
      'one file twice': AUDIO + AUDIO,
      'a file that is missing': '<audio src="missing.wav" controls></audio>',
    },
  },
  withMedia,
);
