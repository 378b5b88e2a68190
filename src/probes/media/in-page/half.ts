import { listen } from './autoplay.js';
import { surveyRecordings } from './recordings.js';

export class MediaHalf {
  readonly listen = listen;
  readonly surveyRecordings = surveyRecordings;
}
