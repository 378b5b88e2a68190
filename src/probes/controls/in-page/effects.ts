import { attempts } from '../../../browser/in-page/guard/page-guard.js';
import { Changes } from '../../shared/in-page/changes.js';
import { focused } from '../../shared/in-page/focusing.js';
import { nextFrame, waitForScripts } from '../../shared/in-page/waiting.js';
import { ScriptedAnimations } from './scripted-animations.js';

export const REACTION_TIME = 700;

const ACTIVATION_EVENTS = ['click', 'change', 'hashchange', 'play', 'pause', 'beforetoggle'];

/** What happens from the moment that it is made. */
class Watch {
  private readonly changes = new Changes();
  private readonly attemptsBefore = attempts.length;
  private readonly focusBefore = focused();
  private readonly listening = new AbortController();
  private isClicked = false;
  /** The effect came while the key's own events were being handled. */
  isPrompt = false;

  constructor() {
    const noteClick = (): void => {
      this.isClicked = true;
    };
    for (const type of ACTIVATION_EVENTS) {
      addEventListener(type, noteClick, { capture: true, signal: this.listening.signal });
    }
    const { signal } = this.listening;
    let hadEffect = false;
    const noteStart = (): void => {
      hadEffect = this.hasSeenEffect(true);
    };
    const noteEnd = (): void => {
      this.isPrompt ||= !hadEffect && this.hasSeenEffect(true);
    };
    for (const type of ['keydown', 'keypress', 'keyup']) {
      addEventListener(type, noteStart, { capture: true, signal });
      addEventListener(type, noteEnd, { signal });
    }
  }

  stop(): void {
    this.listening.abort();
    this.changes.stop();
  }

  hasSeenEffect(countsClick: boolean): boolean {
    const { touched, hasNewContent } = this.changes;
    // Pages note on their root which device is in use.
    const hasChanged = [...touched].some(
      (node) => node !== document.documentElement && (node !== document.body || hasNewContent),
    );
    const hasAttempted = attempts.length > this.attemptsBefore;
    return hasChanged || hasAttempted || (countsClick && this.isClicked) || focused() !== this.focusBefore;
  }
}

/** Tells whether a key or a click has done anything. */
export class Effects {
  private readonly animations = new ScriptedAnimations();
  private latest: Watch | undefined;

  watch(): void {
    this.latest?.stop();
    this.latest = new Watch();
  }

  wasPrompt(): boolean {
    return this.latest?.isPrompt ?? false;
  }

  /** Whether anything has come of what was done since the watch began. */
  async read(countsClick = true, most = REACTION_TIME): Promise<boolean> {
    await waitForScripts(most);
    if (most > 0) await nextFrame();
    this.latest?.stop();
    const hasEffect = this.latest?.hasSeenEffect(countsClick) ?? false;
    if (hasEffect) await this.settle();
    return hasEffect;
  }

  /** What is half faded in has the wrong colours, and what still moves would pass for the effect of the next key. */
  async settle(): Promise<void> {
    await waitForScripts(REACTION_TIME);
    await this.animations.waitForEnd();
  }
}
