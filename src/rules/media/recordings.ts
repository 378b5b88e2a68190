import { englishOf, type Message, msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import type { Observations } from '../../page/evidence.js';
import { isVisible } from '../../page/layout/clipping.js';
import type { Page } from '../../page/page.js';
import { isShown } from '../../page/visibility.js';
import { quote } from '../phrases.js';
import { cantTell, type Verdict } from '../rule.js';
import { hasPlayControl } from './stop-controls.js';

/** No longer than this, it is a sound effect, or a word that is being pronounced. */
const EFFECT_SECONDS = 3;
const TRACK_ERROR = 3;

export const mediaOf = ({ dom }: PageElement): HTMLMediaElement => dom as HTMLMediaElement;

export const isSeen = (element: PageElement): boolean => (element.page.hasLayout ? isVisible : isShown)(element);

/** What the probe found in the file. Nothing if the probe did not run, or the file did not load. */
export const recordingOf = (player: PageElement): Observations['recording'] | undefined =>
  player.page.evidence.of('recording').get(player);

/** As it is written, since a resolved address may differ from run to run. */
export function sourceOf(player: PageElement): string {
  const holder = [player, ...player.childElements].find((each) => each.tag !== 'track' && each.attribute('src'));
  return holder?.attribute('src') ?? '';
}

/** Such as `"tour.mp4"`, or else `this video`. */
export function titleOf(player: PageElement): Message {
  if (player.tag === 'iframe') return player.hasName ? quote(player.name) : 'this embedded video';
  const source = sourceOf(player);
  const file = /^(data|blob):/.test(source) ? '' : source.split(/[?#]/)[0]?.split('/').at(-1);
  return file ? quote(file) : msg`this ${player.tag}`;
}

/** The question is asked once for a file, and again when the file or the text that is judged has changed. */
export function askAbout(player: PageElement, question: Message, judged = ''): Verdict {
  const source = sourceOf(player);
  const file = source.startsWith('blob:') ? '' : source;
  const unlessLive =
    recordingOf(player)?.seconds === Number.POSITIVE_INFINITY ? 'This does not apply if it is live.' : '';
  return cantTell(sentences(question, unlessLive), {
    key: `${file}\n${judged}`,
    ...(file && { pattern: file + englishOf(question) }),
  });
}

export const isPlaying = (player: PageElement): boolean => player.has('autoplay') || mediaOf(player).paused === false;

export const isMuted = (player: PageElement): boolean => player.has('muted') || mediaOf(player).muted === true;

/** It has no sound to offer, and no way to be operated: the video behind a banner, or one in place of a GIF. */
export const isBackground = (video: PageElement): boolean =>
  !video.has('controls') &&
  (isMuted(video) || recordingOf(video)?.hasSound === false) &&
  (isPlaying(video) || video.has('loop') || !video.isExposed);

/** A camera or a call has a `srcObject`, and is no recording. */
const hasFile = (player: PageElement): boolean => !mediaOf(player).srcObject && sourceOf(player) !== '';

/** A `video` element that is given a sound file is an audio player. */
const isAudioOnly = (player: PageElement): boolean =>
  player.tag === 'audio' || recordingOf(player)?.hasPicture === false;

export const hasOwnControls = (player: PageElement): boolean =>
  player.has('controls') && player.isExposed && isSeen(player);

const playersOf = (page: Page): PageElement[] => page.withTag('audio', 'video').filter(hasFile);

/** The recordings of sound alone that play by themselves, or that someone can play. */
export const audiosOf = (page: Page): PageElement[] =>
  playersOf(page).filter(
    (player) =>
      isAudioOnly(player) &&
      (recordingOf(player)?.seconds ?? Number.POSITIVE_INFINITY) > EFFECT_SECONDS &&
      (hasOwnControls(player) || (isPlaying(player) && !isMuted(player)) || hasPlayControl(page)),
  );

export const videosOf = (page: Page): PageElement[] =>
  playersOf(page).filter((player) => !isAudioOnly(player) && isSeen(player));

/** The videos whose sound someone may hear, with those whose sound is not known. */
export const soundVideosOf = (page: Page): PageElement[] =>
  videosOf(page).filter((video) => recordingOf(video)?.hasSound !== false && !isBackground(video));

const VIDEO_SITES =
  /^(https?:)?\/\/([\w-]+\.)*(youtube(-nocookie)?\.com\/embed|vimeo\.com\/video|dailymotion\.com\/(embed|player)|wistia\.(com|net)\/embed|loom\.com\/embed|players\.brightcove\.net)/;

/** The frames of video sites. Their players hold no file until they are started. */
export const embeddedVideosOf = (page: Page): PageElement[] =>
  page.withTag('iframe').filter((frame) => VIDEO_SITES.test(frame.keyword('src')) && isSeen(frame));

export const tracksOf = (player: PageElement): PageElement[] =>
  player.childElements.filter(({ tag }) => tag === 'track');

/** HTML §4.8.10: a track with no `kind` holds subtitles. */
export const captionTracksOf = (player: PageElement): PageElement[] =>
  tracksOf(player).filter((track) => !track.has('kind') || /^(captions|subtitles)$/.test(track.keyword('kind')));

const isBroken = (track: PageElement): boolean =>
  !track.attribute('src') || (track.dom as HTMLTrackElement).readyState === TRACK_ERROR;

/** A script may add a track that has no element, and a file may hold one. */
export function hasCaptions(player: PageElement): boolean {
  const tracks = captionTracksOf(player);
  const all = Array.from(mediaOf(player).textTracks ?? []).filter(({ kind }) => /^(captions|subtitles)$/.test(kind));
  return all.length > tracks.length || !tracks.every(isBroken);
}
