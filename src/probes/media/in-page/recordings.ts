import { pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import type { Observations } from '../../../page/evidence.js';
import { groupsByKey } from '../../../page/groups.js';
import { runsScripts } from '../../shared/in-page/waiting.js';
import { soundIn } from './sound.js';

type Recording = Observations['recording'];

/** A browser opens six connections to a host, and the page needs some of them. */
const AT_ONCE = 3;
/** A longer sound track takes too long to decode, and is taken to hold sound. */
const MOST_DECODED_SECONDS = 180;

const hasDecoded = (media: HTMLMediaElement, kind: 'Audio' | 'Video'): boolean =>
  Reflect.get(media, `webkit${kind}DecodedByteCount`) > 0;

/** Nothing until it has decoded something: with `preload="metadata"`, a player claims to be ready before it has. */
function recordingIn(media: HTMLMediaElement): Recording | undefined {
  const hasSound = hasDecoded(media, 'Audio');
  if (media.readyState < media.HAVE_CURRENT_DATA || !(hasSound || hasDecoded(media, 'Video'))) return undefined;
  return { seconds: media.duration, hasSound, hasPicture: (media as HTMLVideoElement).videoWidth > 0 };
}

/** Loads the start of a file in a player that the page does not see. */
async function sample(
  { currentSrc, crossOrigin }: HTMLMediaElement,
  signal: AbortSignal,
): Promise<Recording | undefined> {
  const copy = document.createElementNS('http://www.w3.org/1999/xhtml', 'video') as HTMLVideoElement;
  await new Promise((resolve) => {
    signal.addEventListener('abort', resolve);
    Object.assign(copy, { onloadeddata: resolve, onerror: resolve, crossOrigin, preload: 'auto', src: currentSrc });
  });
  const recording = recordingIn(copy);
  // HTML §4.8.11.18: this ends the download.
  copy.removeAttribute('src');
  copy.load();
  return recording;
}

async function read(player: PageElement, mostBytes: number, signal: AbortSignal): Promise<Recording | undefined> {
  const media = player.node as HTMLMediaElement;
  const recording = recordingIn(media) ?? (await sample(media, signal));
  // Screen recorders and editors write a sound track even when there is nothing to put in it.
  if (player.tag === 'video' && recording?.hasSound && recording.seconds <= MOST_DECODED_SECONDS)
    recording.hasSound = (await soundIn(media.currentSrc, [0, recording.seconds], mostBytes, signal)) !== 0;
  return recording;
}

function hasFileToRead({ tag, node, isRendered }: PageElement): boolean {
  const { currentSrc, error, networkState, NETWORK_NO_SOURCE } = node as HTMLMediaElement;
  return currentSrc !== '' && !error && networkState !== NETWORK_NO_SOURCE && (tag === 'audio' || isRendered);
}

/** Notes how long each player's file is, and whether it has sound. Only a file of up to `mostBytes` is read whole. */
export async function surveyRecordings(timeLeft: number, mostBytes: number): Promise<void> {
  const page = pageAtRest();
  const playersByFile = groupsByKey(
    page.withTag('audio', 'video').filter(hasFileToRead),
    ({ tag, node }) => `${tag} ${(node as HTMLMediaElement).currentSrc}`,
  );
  if (playersByFile.size === 0 || !runsScripts()) return;

  const signal = AbortSignal.timeout(Math.max(Math.round(timeLeft), 1));
  const queue = [...playersByFile.values()];
  async function work(): Promise<void> {
    for (let players = queue.shift(); players && !signal.aborted; players = queue.shift()) {
      const recording = await read(players[0] as PageElement, mostBytes, signal);
      if (recording) for (const player of players) page.evidence.of('recording').set(player, recording);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}
