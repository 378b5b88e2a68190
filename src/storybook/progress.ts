import type { Channel } from './channel.js';

export interface StoryFailure {
  /** `start` is the preview's own, and `load` that of the story's file. */
  stage: 'start' | 'load' | 'loader' | 'render' | 'play' | 'afterEach';
  /** The first line of the error. */
  cause: string;
}

/** The phases in which a rendering has nothing left to do. Storybook 8.4 and older end with `completed`. */
const LAST_PHASES = ['completed', 'finished'];
const ENDS_OF_PLAY = ['played', 'errored', 'aborted'];
const STAGE_OF_PHASE: Record<string, StoryFailure['stage']> = { loading: 'loader', afterEach: 'afterEach' };
const LONGEST_CAUSE = 500;
// biome-ignore lint/suspicious/noControlCharactersInRegex: Testing Library colours its messages for a terminal.
const COLOUR_CODE = /\x1b\[[\d;]*m/g;

/** What is thrown need not be an error, and Storybook has a `title` in place of the message of its own. */
function causeOf(thrown: unknown): string {
  const { message, title } = Object(thrown);
  const lines = String(message ?? title ?? thrown)
    .replace(COLOUR_CODE, '')
    .trim()
    .split('\n');
  return (lines[0] ?? '').slice(0, LONGEST_CAUSE);
}

/** Follows the story in a preview, by the events of Storybook's channel. */
export class StoryProgress {
  id: string | undefined;
  parameters: unknown;
  globals: unknown;
  failure: StoryFailure | undefined;
  /** Not set before the preview has started. */
  phase: string | undefined;
  /** A play function that changes the story's args has it rendered again, and that rendering ends while it still plays. */
  isPlaying = false;
  private readonly onChange: () => void;

  constructor(onChange: () => void = () => {}) {
    this.onChange = onChange;
  }

  get hasEnded(): boolean {
    return this.failure !== undefined || (!this.isPlaying && LAST_PHASES.includes(this.phase ?? ''));
  }

  follow(channel: Channel): void {
    const on = <Payload>(event: string, note: (payload: Payload) => void): void =>
      channel.on<Payload>(event, (payload) => {
        note(payload);
        this.onChange();
      });
    on<{ id: string; parameters: unknown }>('storyPrepared', ({ id, parameters }) => {
      this.restart();
      this.id = id;
      this.parameters = parameters;
    });
    on('docsPrepared', () => this.leave());
    on('forceRemount', () => this.restart());
    for (const event of ['setGlobals', 'globalsUpdated']) {
      on<{ globals: unknown }>(event, ({ globals }) => {
        this.globals = globals;
      });
    }
    on<{ newPhase: string; storyId: string }>('storyRenderPhaseChanged', ({ newPhase, storyId }) => {
      // The open story is also prepared when it is chosen once more, and is then not rendered again.
      if (newPhase === 'preparing' && storyId !== this.id) this.leave();
      else if (newPhase !== 'preparing' && storyId === this.id) this.enter(newPhase);
    });

    on('configError', (error) => this.fail('start', error));
    on('storyMissing', () => {
      this.leave();
      // The event has only the story's id. The error is on the screen by then.
      this.fail('load', document.getElementById('error-message')?.textContent ?? '');
    });
    on('storyErrored', (error) => this.fail('render', error));
    on('storyThrewException', (error) => this.fail(STAGE_OF_PHASE[this.phase ?? ''] ?? 'render', error));
    on('playFunctionThrewException', (error) => this.fail('play', error));
    on<unknown[]>('unhandledErrorsWhilePlaying', ([error]) => this.fail('play', error));
  }

  private leave(): void {
    this.restart();
    this.id = undefined;
    this.parameters = undefined;
  }

  private restart(): void {
    this.failure = undefined;
    this.isPlaying = false;
    this.phase = 'preparing';
  }

  private enter(phase: string): void {
    // A story that has failed to render may do so with other args. One whose play function threw is not played again.
    if (phase === 'loading' && this.phase === 'finished' && this.failure?.stage !== 'play') this.failure = undefined;
    this.phase = phase;
    if (phase === 'playing') this.isPlaying = true;
    if (ENDS_OF_PLAY.includes(phase)) this.isPlaying = false;
  }

  /** Storybook tells of one error in several events, and the first says most. */
  private fail(stage: StoryFailure['stage'], thrown: unknown): void {
    this.failure ??= { stage, cause: causeOf(thrown) };
  }
}
