import { gzipSync } from 'node:zlib';
import { type Markup, markup } from './markup.js';

/** Data that the script unpacks on demand. In base 64 it can't end its element, and a browser skims over it. */
export class Blocks {
  private waiting: Markup[] = [];
  private count = 0;

  /** Gives the block's id. */
  add(value: unknown, id = `block-${this.count++}`): string {
    const packed = gzipSync(JSON.stringify(value)).toString('base64');
    this.waiting.push(markup`<script type="application/gzip" id="${id}">${packed}</script>\n`);
    return id;
  }

  /** The elements of those that were added since the last call. */
  take(): string {
    return markup`${this.waiting.splice(0)}`.text;
  }
}
