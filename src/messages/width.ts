/** Kana, kanji and full-width forms, which take two columns of a terminal. */
const WIDE = /[\u3000-\u9fff\uff01-\uff60]/g;

export const columnsOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

export const paddedTo = (columns: number, text: string): string =>
  text + ' '.repeat(Math.max(0, columns - columnsOf(text)));
