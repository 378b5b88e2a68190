// Runs in a story's own world before Storybook's scripts, so that it misses none of their events.
import { isStorybook } from '../../page/storybook.js';
import { CHANNEL, type Channel } from '../../storybook/channel.js';
import { type RuleOff, rulesOffIn, switchOf } from '../../storybook/parameters.js';
import { type StoryFailure, StoryProgress } from '../../storybook/progress.js';

export interface StoryStatus {
  /** False for a document that the story or the server has led to in its place. */
  isStorybook: boolean;
  hasStarted: boolean;
  isPlaying: boolean;
  hasEnded: boolean;
  failure?: StoryFailure;
  /** The setting that turns its checks off. */
  turnedOffBy?: string;
  rulesOff: RuleOff[];
}

const progress = new StoryProgress();
const followed = new Set<Channel>();
let channel: Channel | undefined;

Object.defineProperty(globalThis, CHANNEL, {
  configurable: true,
  get: () => channel,
  set(value: Channel | undefined) {
    channel = value;
    if (!value || followed.has(value)) return;
    followed.add(value);
    progress.follow(value);
  },
});

function statusOf({ id, phase, isPlaying, hasEnded, failure, parameters, globals }: StoryProgress): StoryStatus {
  return {
    isStorybook: channel !== undefined || isStorybook(document),
    hasStarted: phase !== undefined,
    isPlaying,
    hasEnded,
    failure,
    // Until the story is known, its own globals may yet override the project's.
    turnedOffBy: id === undefined ? undefined : switchOf(parameters, globals),
    rulesOff: rulesOffIn(parameters),
  };
}

Object.defineProperty(globalThis, 'curbcutStoryStatus', { value: () => statusOf(progress) });
