import { type Message, msg } from '../messages/message.js';

/**
 * The first with `::details-content`, by which the engine tells what a closed `<details>` shows. It also relies on
 * `currentCSSZoom` (128) and the options of `checkVisibility()` (121). Newer features are read only where they exist.
 */
export const OLDEST_CHROMIUM = 131;

/** Why a browser of this version can't be used, if it can't. Edge has the major version of its Chromium. */
export function refusalOfVersion(version: string): Message | undefined {
  const major = Number.parseInt(version, 10);
  return major < OLDEST_CHROMIUM
    ? msg`The browser is version ${major}, and Curbcut needs ${OLDEST_CHROMIUM} or later.`
    : undefined;
}
