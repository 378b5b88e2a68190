import { listen } from './autoplay.js';
import { surveyRecordings } from './recordings.js';

export class MediaHalf {
  static readonly probe = 'media';
  readonly listen = listen;
  readonly surveyRecordings = surveyRecordings;
}
