import { askMainWorld } from '../../../browser/in-page/bridge.js';
import { pageAtRest } from '../../../browser/in-page/session.js';
import { hasScripts, pause, runsScripts } from '../../shared/in-page/waiting.js';
import { soundIn } from './sound.js';

const ALLOWED_SECONDS = 3;
/** A script that stops it after three seconds does so a little late: `timeupdate` comes only four times a second. */
const STOPPED_IN_TIME = ALLOWED_SECONDS + 0.5;
const MOST_BYTES = 20 * 1024 * 1024;

const startsByItself = (media: HTMLMediaElement): boolean => media.autoplay || !media.paused || media.played.length > 0;
const isAudible = (media: HTMLMediaElement): boolean => !media.muted && media.volume > 0 && !media.error;
const hasNotBegun = ({ paused, played }: HTMLMediaElement): boolean => paused && played.length === 0;
const isStoppedByScript = (media: HTMLMediaElement): boolean =>
  media.paused && (askMainWorld(document, 'paused')?.nodes.includes(media) ?? false);

/** HTML §4.8.11.7: autoplay waits for enough data. */
function isLoading(media: HTMLMediaElement): boolean {
  const needed = hasNotBegun(media) ? media.HAVE_ENOUGH_DATA : media.HAVE_CURRENT_DATA;
  return media.readyState < needed && media.networkState === media.NETWORK_LOADING && !isStoppedByScript(media);
}

function secondsPlayed({ played }: HTMLMediaElement): number {
  let seconds = 0;
  for (let at = 0; at < played.length; at++) seconds += played.end(at) - played.start(at);
  return seconds;
}

/** Media Fragments §4.2.1: `#t=2,5` plays that part alone. */
function playedRange(media: HTMLMediaElement): [number, number] {
  const { currentSrc, duration, played } = media;
  const seconds = (time = ''): number => time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  const [, from, to] = /#(?:.*&)?t=(?:npt:)?([\d:.]*)(?:,([\d:.]+))?/.exec(currentSrc) ?? [];
  if (media.paused && played.length > 0) return [played.start(0), played.end(played.length - 1)];
  return [seconds(from), Math.min(to ? seconds(to) : duration, duration)];
}

function hasSoundTrack(media: HTMLMediaElement): boolean {
  return media instanceof HTMLAudioElement || Reflect.get(media, 'webkitAudioDecodedByteCount') !== 0;
}

/** Gives the number of players whose media did not load in time. */
export async function listen(timeLeft: number): Promise<number> {
  const page = pageAtRest();
  const deadline = performance.now() + timeLeft;
  const inPage = page.withTag('audio', 'video').map(({ node }) => node);
  const players = [...new Set([...inPage, ...(askMainWorld(document, 'played')?.nodes ?? [])])] as HTMLMediaElement[];
  const waitWhile = async (test: () => boolean, most: number): Promise<void> => {
    const end = Math.min(performance.now() + most, deadline);
    while (runsScripts() && test() && performance.now() < end) await pause(25);
  };

  let unloaded = 0;
  async function listenTo(media: HTMLMediaElement): Promise<void> {
    await waitWhile(() => isLoading(media), timeLeft / 2);
    if (isLoading(media)) unloaded++;
    if (media.readyState === media.HAVE_NOTHING || !hasSoundTrack(media)) return;
    const isScripted = hasScripts();
    const isEarly = (): boolean => !media.paused && isAudible(media) && secondsPlayed(media) <= STOPPED_IN_TIME;
    if (isScripted) await waitWhile(isEarly, media.loop ? STOPPED_IN_TIME * 1000 : timeLeft * 0.7);
    if (!startsByItself(media) || !isAudible(media)) return;
    if (isStoppedByScript(media) && secondsPlayed(media) <= STOPPED_IN_TIME) return;

    const range = playedRange(media);
    const loops = media.loop && (!media.paused || hasNotBegun(media));
    if (range[1] - range[0] <= ALLOWED_SECONDS && !loops) return;
    // The browser held it back or was slow to play it, so what a script would have done is not known.
    const mayBeStopped = isScripted && (hasNotBegun(media) || (isEarly() && !loops));
    const signal = AbortSignal.timeout(Math.max(Math.round(deadline - performance.now()), 1));
    const heard = Number.isFinite(media.duration)
      ? await soundIn(media.currentSrc, range, MOST_BYTES, signal)
      : undefined;
    const seconds = mayBeStopped && heard !== undefined && heard > (loops ? 0 : ALLOWED_SECONDS) ? undefined : heard;
    const element = media.isConnected ? page.elementOf(media) : page.all[0];
    if (element) page.evidence.of('sound').set(element, { seconds, loops });
  }
  await Promise.all(players.filter((media) => startsByItself(media) && isAudible(media)).map(listenTo));
  return unloaded;
}
