import type { Message } from './message.js';

/** The templates for one, and for any other number. */
export const nouns = {
  error: ['{0} error', '{0} errors'],
  warning: ['{0} warning', '{0} warnings'],
  question: ['{0} question', '{0} questions'],
  finding: ['{0} finding', '{0} findings'],
  page: ['{0} page', '{0} pages'],
  place: ['{0} place', '{0} places'],
  file: ['{0} file', '{0} files'],
  cause: ['{0} cause', '{0} causes'],
  address: ['{0} address', '{0} addresses'],
  criterion: ['{0} criterion', '{0} criteria'],
  moreFinding: ['{0} more finding', '{0} more findings'],
  morePage: ['{0} more page', '{0} more pages'],
  morePlace: ['{0} more place', '{0} more places'],
  image: ['{0} image', '{0} images'],
  picture: ['{0} picture', '{0} pictures'],
  player: ['{0} player', '{0} players'],
  text: ['{0} text', '{0} texts'],
  control: ['{0} control', '{0} controls'],
  state: ['{0} state', '{0} states'],
  story: ['{0} story', '{0} stories'],
  tabStop: ['{0} tab stop', '{0} tab stops'],
} as const;
export type Noun = keyof typeof nouns;

// `toLocaleString` takes 20 ms the first time, which a page in use would feel.
export const figure = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export function countedOf(count: number, noun: Noun): Message {
  return { template: nouns[noun][count === 1 ? 0 : 1], values: [figure(count)] };
}
