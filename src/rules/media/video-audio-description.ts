import { msg } from '../../messages/message.js';
import { defineRule } from '../rule.js';
import { askAbout, embeddedVideosOf, soundVideosOf, titleOf, tracksOf } from './recordings.js';

export const videoAudioDescription = defineRule({
  id: 'video-audio-description',
  summary: 'What a video with sound shows is also spoken',
  why: 'Narration lets people who are blind follow a video as it plays, which a transcript does not.',
  criteria: ['1.2.5'],
  techniques: ['G8', 'G78', 'G173'],
  act: ['1ec09b', '1ea59c'],
  isManual: true,
  uses: ['media'],
  examples: {
    passed: '<video src="waves.mp4" autoplay muted loop></video>',
    cantTell: '<video src="tour.mp4" controls></video>',
  },

  targets: (page) => [...soundVideosOf(page), ...embeddedVideosOf(page)],
  check(video) {
    const hasTrack = tracksOf(video).some((track) => track.keyword('kind') === 'descriptions');
    return askAbout(
      video,
      msg`Can ${titleOf(video)} be followed by ear alone, or does the page say that it only repeats a text? If not, offer a version whose narration describes the picture.${hasTrack ? ' Browsers do not speak a descriptions track by themselves.' : ''}`,
    );
  },
});
