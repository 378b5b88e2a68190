import { withMedia } from '../../../test/harness/media.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { videoTranscript } from './video-transcript.js';

testProbedRule(
  videoTranscript,
  {
    cantTell: {
      'nothing else on the page': saying('<video src="tour.webm" controls></video>', 'a full transcript'),
      'a link': '<video src="tour.webm" controls></video><a href="tour.html">Read it</a>',
      'a track': '<video src="tour.webm" controls><track src="tour.vtt"></video>',
    },
  },
  withMedia,
);
