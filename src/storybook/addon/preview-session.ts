import { englishOf } from '../../messages/message.js';
import type { Channel } from '../channel.js';
import { rulesOffIn, switchOf } from '../parameters.js';
import { StoryProgress } from '../progress.js';
import { messageOfFailure, messageOfSwitch } from '../wording.js';
import { CHECK_ANYWAY, type Configuration, REVEAL, VIEW, type View, WISHES, type Wishes } from './events.js';
import type { StoryAudit } from './story-audit.js';

/** Keeps an audit running while a story is at rest, and tells the panel how things stand. */
export class PreviewSession {
  private readonly channel: Channel;
  private readonly configuration: Configuration;
  private readonly progress = new StoryProgress(() => this.update());
  /** Not set until a panel has been heard from. */
  private wishes: Wishes | undefined;
  private checkedAnyway: string | undefined;
  private view: View = { status: 'waiting' };
  private isAuditing = false;
  private audit: StoryAudit | undefined;

  constructor(channel: Channel, configuration: Configuration) {
    this.channel = channel;
    this.configuration = configuration;
    this.progress.follow(channel);
    channel.on<Wishes>(WISHES, (wishes) => {
      this.wishes = wishes;
      this.audit?.setMarks(wishes.showsMarks);
      this.show(this.view);
      this.update();
    });
    channel.on<string | undefined>(REVEAL, (fingerprint) => this.audit?.reveal(fingerprint));
    channel.on(CHECK_ANYWAY, () => {
      this.checkedAnyway = this.progress.id;
      this.update();
    });
  }

  /** Why there is nothing to audit now, if there is not. */
  private get obstacle(): View | undefined {
    const { id, parameters, globals, failure, hasEnded, isPlaying } = this.progress;
    if (id === undefined && !failure) return { status: 'waiting' };
    const setting = id === undefined || id === this.checkedAnyway ? undefined : switchOf(parameters, globals);
    if (setting) return { status: 'off', reason: englishOf(messageOfSwitch(setting)) };
    if (failure) return { status: 'failed', reason: englishOf(messageOfFailure(failure)) };
    return hasEnded ? undefined : { status: isPlaying ? 'playing' : 'waiting' };
  }

  private update(): void {
    if (!this.wishes) return;
    const { obstacle } = this;
    if (obstacle) {
      this.audit?.stop();
      this.audit = undefined;
      this.isAuditing = false;
      this.show(obstacle);
    } else if (!this.isAuditing) {
      this.isAuditing = true;
      this.show({ status: 'waiting' });
      this.startAudit().catch((error) => this.show({ status: 'failed', reason: String(error) }));
    }
  }

  /** The engine is loaded only now, so that a story which is opened by a test or a visual check goes without it. */
  private async startAudit(): Promise<void> {
    const { StoryAudit } = await import('./story-audit.js');
    if (!this.isAuditing || this.audit) return;
    this.audit = new StoryAudit(this.configuration, rulesOffIn(this.progress.parameters), (view) => this.show(view));
    this.audit.setMarks(this.wishes?.showsMarks ?? false);
  }

  private show(view: View): void {
    this.view = view;
    this.channel.emit(VIEW, view);
  }
}
