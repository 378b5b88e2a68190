const ascii = (text) => Buffer.from(text, 'latin1');
const wide = (text) => Buffer.from(text, 'utf16le');
/** Each has a word that is not ASCII. The one in Shift JIS has a byte that would be a backslash in ASCII. */
export const ENCODINGS = [
  { mark: [], word: Buffer.from('café😀'), encode: ascii },
  { mark: [0xef, 0xbb, 0xbf], word: Buffer.from('é'), encode: ascii },
  { mark: [], word: Buffer.concat([Buffer.from('éééééé'), Buffer.from([0xff])]), encode: ascii },
  { mark: [], word: Buffer.from([0x80, 0xe9]), encode: ascii, charset: 'windows-1252' },
  { mark: [], word: Buffer.from([0x95, 0x5c, 0x8e, 0xa6]), encode: ascii, charset: 'shift_jis' },
  { mark: [0xff, 0xfe], word: wide('é😀'), encode: wide },
  { mark: [0xfe, 0xff], word: wide('é😀').swap16(), encode: (text) => wide(text).swap16() },
];
/** "~" stands for that word. */
export const bytesIn = ({ mark, word, encode, charset }, markup) =>
  Buffer.concat([
    Buffer.from(mark),
    ...markup
      .replace('<head>', charset ? `<head><meta charset=${charset}>` : '<head>')
      .split('~')
      .flatMap((part, index) => (index ? [word, encode(part)] : [encode(part)])),
  ]);
