import { readLinkedPages } from './comparisons.js';

export class LinksHalf {
  static readonly probe = 'links';
  readonly readLinkedPages = readLinkedPages;
}
