import { type Message, msg } from '../messages/message.js';
import type { StoryFailure } from './progress.js';

const failures: Record<StoryFailure['stage'], (cause: string) => Message> = {
  start: (cause) => msg`Storybook’s preview did not start: ${cause}`,
  load: (cause) => msg`The story could not be loaded: ${cause}`,
  loader: (cause) => msg`The story threw an error in a loader or in beforeEach: ${cause}`,
  render: (cause) => msg`The story threw an error while it was rendered: ${cause}`,
  play: (cause) => msg`The story’s play function threw an error: ${cause}`,
  afterEach: (cause) => msg`The story threw an error in afterEach: ${cause}`,
};

export const messageOfFailure = ({ stage, cause }: StoryFailure): Message => failures[stage](cause);

export const messageOfSwitch = (setting: string): Message => msg`Checks are turned off with ${setting}.`;

/** Its path in Storybook's sidebar. */
export const nameOfStory = ({ title, name }: { title: string; name: string }): string => `${title}/${name}`;
