import { withMedia } from '../../../test/harness/media.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { silentVideoAlternative } from './silent-video-alternative.js';

const VIDEO = '<video src="knot.webm" controls></video>';

testProbedRule(
  silentVideoAlternative,
  {
    passed: {
      sound: '<video src="tour.webm" controls muted></video>',
      'sound, behind a poster': '<video src="tour.webm" controls preload="metadata" poster="missing.png"></video>',
      'sound, from another site': ({ otherSite }) =>
        `<video src="${otherSite}/tour.webm" controls preload="none"></video>`,
      'a background': '<video src="knot.webm" autoplay loop></video>',
      'a name': '<video src="knot.webm" controls aria-label="The tide comes in"></video>',
      'a hidden one': '<video src="knot.webm" controls hidden></video>',
    },
    cantTell: {
      'no sound track': saying(VIDEO, 'no sound in "knot.webm"'),
      'a track of silence': '<video src="hushed.webm" controls preload="none"></video>',
      'text that screen readers do not get': `${VIDEO}<p aria-hidden="true">Make a loop.</p>`,
      'text for screen readers alone': `${VIDEO}<p style="position: absolute; left: -999em">Make a loop.</p>`,
      'audio that may describe it': `${VIDEO}<audio src="shanty.wav" controls></audio>`,
      'no controls, so it may be a still picture': '<video src="knot.webm"></video>',
    },
  },
  withMedia,
);
