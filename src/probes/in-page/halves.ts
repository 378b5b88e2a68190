import type { Probe } from '../../page/evidence.js';
import { ControlsHalf } from '../controls/in-page/half.js';
import { HoverHalf } from '../hover/in-page/half.js';
import { ImagesHalf } from '../images/in-page/half.js';
import { KeyboardHalf } from '../keyboard/in-page/half.js';
import { LinksHalf } from '../links/in-page/half.js';
import { ListenersHalf } from '../listeners/in-page/half.js';
import { MediaHalf } from '../media/in-page/half.js';
import { MotionHalf } from '../motion/in-page/half.js';
import { PixelsHalf } from '../pixels/in-page/half.js';
import { ViewportHalf } from '../viewport/in-page/half.js';

/** Each is given the probe's half of the state before, if the document has had one. */
export const pageHalves = [
  ControlsHalf,
  HoverHalf,
  ImagesHalf,
  KeyboardHalf,
  LinksHalf,
  ListenersHalf,
  MediaHalf,
  MotionHalf,
  PixelsHalf,
  ViewportHalf,
] satisfies { probe: Probe; new (earlier: never): object }[];

export type HalfOf<Name extends Probe> = InstanceType<Extract<(typeof pageHalves)[number], { probe: Name }>>;
