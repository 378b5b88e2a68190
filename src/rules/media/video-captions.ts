import { type Message, msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { defineRule } from '../rule.js';
import { askAbout, captionTracksOf, hasCaptions, recordingOf, soundVideosOf, titleOf } from './recordings.js';

function describeLack(video: PageElement): Message {
  const title = titleOf(video);
  const hasTrack = captionTracksOf(video).length > 0;
  if (recordingOf(video)) {
    return hasTrack
      ? msg`The captions track does not load for ${title}, which has sound.`
      : msg`There is no captions track for ${title}, which has sound.`;
  }
  return hasTrack ? msg`The captions track does not load for ${title}.` : msg`There is no captions track for ${title}.`;
}

export const videoCaptions = defineRule({
  id: 'video-captions',
  summary: 'Videos with sound have captions',
  why: 'Without captions, people who are deaf or hard of hearing miss what is said and what is heard.',
  criteria: ['1.2.2'],
  techniques: ['G87', 'G93', 'H95'],
  act: ['eac66b', 'f51b46'],
  uses: ['media'],
  examples: {
    passed: '<video src="tour.mp4" controls><track kind="captions" src="tour.vtt" srclang="en"></video>',
    cantTell: '<video src="tour.mp4" controls></video>',
  },

  // It never fails, as captions may be burned into the picture.
  targets: soundVideosOf,
  check(video) {
    if (hasCaptions(video)) return;
    const question = recordingOf(video)
      ? 'Does its picture or its player show captions?'
      : 'If it has sound, does its picture or its player show captions?';
    const remedy = 'If not, add a <track kind="captions"> with a WebVTT file.';
    return askAbout(video, sentences(describeLack(video), question, remedy));
  },
});
