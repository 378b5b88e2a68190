import { OptionError } from '../audit/option-error.js';

/** In bytes. A longer answer is given in parts, so that it does not fill an agent's context. */
const MOST_TEXT = 8000;
const ROOM_FOR_CURSOR = 120;

/** One entry of an answer, as text and as data. */
export interface Entry<Item> {
  text: string;
  item?: Item;
}

export interface Part<Item> {
  text: string;
  items: Item[];
  nextCursor?: string;
}

const sizeOf = (text: string): number => Buffer.byteLength(text) + 1;

function cutTo(room: number, text: string): string {
  return sizeOf(text) <= room ? text : `${Buffer.from(text).toString('utf8', 0, room - 16)}…»`;
}

/** The latest answer of one tool. Each of its parts starts with the heading. */
export class Listing<Item> {
  private readonly tool: string;
  private serial = 0;
  private heading = '';
  private entries: Entry<Item>[] = [];

  constructor(tool: string) {
    this.tool = tool;
  }

  /** Gives the first part. */
  start(heading: string, entries: Entry<Item>[]): Part<Item> {
    this.serial++;
    this.heading = cutTo(MOST_TEXT / 3, heading);
    this.entries = entries;
    return this.partFrom(0);
  }

  partAt(cursor: string): Part<Item> {
    const [serial, start = -1] = cursor.split('.').map(Number);
    if (serial !== this.serial || !this.entries[start])
      throw new OptionError(`This cursor is not one of the latest answer. Call ${this.tool} without a cursor.`);
    return this.partFrom(start);
  }

  private partFrom(start: number): Part<Item> {
    const { heading, entries } = this;
    let room = MOST_TEXT - ROOM_FOR_CURSOR - sizeOf(heading);
    const texts = [heading];
    let end = start;
    for (const { text } of entries.slice(start)) {
      if (end > start && sizeOf(text) > room) break;
      texts.push(cutTo(room, text));
      room -= sizeOf(text);
      end++;
    }
    const items = entries.slice(start, end).flatMap(({ item }) => item ?? []);
    if (end === entries.length) return { text: texts.join('\n'), items };
    const nextCursor = `${this.serial}.${end}`;
    texts.push(`\nThere is more. Call ${this.tool} with {"cursor": "${nextCursor}"}.`);
    return { text: texts.join('\n'), items, nextCursor };
  }
}
