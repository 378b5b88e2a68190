import { saying, testRule } from '../../../test/harness/rule-table.js';
import { mediaAlternativeShown } from './media-alternative-shown.js';

const VIDEO = '<video src="ferry.mp4" controls></video>';
const NOTE = 'Video version of this page';
const WORDS = 'The ferry will run all winter, but not on Sundays.';

testRule(mediaAlternativeShown, {
  passed: {
    'no note': `<p hidden>${WORDS}</p>${VIDEO}`,
    'a second note that shows': `<p>${WORDS}</p><p hidden>${NOTE}</p><h2>Watch it</h2>${VIDEO}`,
    'a disclosure': `<p>${NOTE}</p>${VIDEO}<details><summary></summary><p>${WORDS}</p></details>`,
    'fallback content': `<p>${WORDS}</p><video src="ferry.mp4" controls><p>${NOTE}</p></video>`,
  },
  cantTell: {
    'a note that screen readers do not get': saying(
      `<p>${WORDS}</p><p aria-hidden="true">${NOTE}</p>${VIDEO}`,
      'from screen readers',
    ),
    'a text that is off the screen': saying(
      `<p style="position: absolute; left: -999em">${WORDS}</p><p>${NOTE}</p>${VIDEO}`,
      'from sight',
    ),
    'in Spanish': `<div lang="es"><p>El barco sale a las diez.</p><p hidden>Versión en vídeo</p>${VIDEO}</div>`,
  },
});
