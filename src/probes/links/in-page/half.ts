import { readLinkedPages } from './comparisons.js';

export class LinksHalf {
  readonly readLinkedPages = readLinkedPages;
}
