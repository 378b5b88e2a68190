export type Tree = Document | ShadowRoot;

/** Those that follow the clock. One that follows scrolling counts in percentages. `instanceof` would fail for another window's. */
export function animationsIn(trees: readonly Tree[]): Animation[] {
  return trees
    .flatMap((tree) => tree.getAnimations())
    .filter(({ timeline }) => typeof timeline?.currentTime === 'number');
}

/** The end of a finite animation. For an endless one, a moment of its first round at which it is least faded. */
function momentToShow(effect: KeyframeEffect): number {
  const { endTime, delay = 0, duration, direction } = effect.getComputedTiming();
  if (Number.isFinite(endTime)) return Number(endTime) - 0.01;
  const opacityAt = (frame: ComputedKeyframe): number => Number(frame.opacity ?? 1);
  const [clearest] = effect.getKeyframes().sort((first, second) => opacityAt(second) - opacityAt(first));
  const offset = clearest?.computedOffset ?? 0;
  return delay + Math.min(direction?.endsWith('reverse') ? 1 - offset : offset, 0.9999) * Number(duration);
}

/** Stops each animation at a set moment, so that a page gives the same findings whenever it is checked. */
export class HeldAnimations {
  private readonly held = new Map<Animation, { time: CSSNumberish | null; rate: number }>();

  hold(animations: readonly Animation[]): void {
    for (const animation of animations) {
      const { effect, playState, currentTime, playbackRate } = animation;
      if (playState !== 'running' || playbackRate <= 0 || !effect) continue;
      this.held.set(animation, { time: currentTime, rate: playbackRate });
      // `pause()` would overrule `animation-play-state` for good.
      animation.playbackRate = 0;
      animation.currentTime = momentToShow(effect as KeyframeEffect);
    }
  }

  release(): void {
    for (const [animation, { time, rate }] of this.held) {
      if (animation.playState === 'idle') continue;
      animation.currentTime = time;
      animation.playbackRate = rate;
    }
    this.held.clear();
  }
}
