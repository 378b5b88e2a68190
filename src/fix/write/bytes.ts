import { isAscii, isUtf8 } from 'node:buffer';
import { msg } from '../../messages/message.js';
import { decode, encodingOf } from '../../source/encoding.js';
import { Refusal } from '../../source/refusal.js';
import type { SourceFile } from '../../source/source-file.js';

// A file is never encoded anew. The edits are spliced into its bytes, so that all the others stay as they are.

const MARKS: Record<string, string> = { 'utf-8': 'efbbbf', 'utf-16le': 'fffe', 'utf-16be': 'feff' };

function encode(text: string, encoding: string): Buffer {
  if (!encoding.startsWith('utf-16')) return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Where the characters at these rising offsets start. */
function byteOffsetsOf(bytes: Buffer, text: string, encoding: string, offsets: readonly number[]): number[] {
  const mark = MARKS[encoding] ?? '';
  let at = mark && bytes.toString('hex', 0, mark.length / 2) === mark ? mark.length / 2 : 0;
  if (encoding.startsWith('utf-16')) return offsets.map((offset) => at + offset * 2);
  if (bytes.length - at === text.length) return offsets.map((offset) => at + offset);
  if (encoding === 'utf-8' && isUtf8(bytes)) {
    return offsets.map((offset, index) => {
      at += Buffer.byteLength(text.slice(offsets[index - 1] ?? 0, offset));
      return at;
    });
  }
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  let decoded = 0;
  return offsets.map((offset) => {
    while (decoded < offset && at < bytes.length)
      decoded += decoder.decode(bytes.subarray(at, ++at), { stream: true }).length;
    // A broken sequence comes out only with the byte that follows it.
    return at - (decoded - offset);
  });
}

/** The bytes of a version of a file. A response whose own are not known has those of UTF-8. */
export function bytesOf(file: SourceFile): Buffer {
  const { facts, earlier, text } = file;
  if (!facts.bytes) return Buffer.from(text);
  if (!earlier) return facts.bytes;
  const encoding = facts.encoding ?? encodingOf(facts.bytes);
  const before = bytesOf(earlier.file);
  const offsets = byteOffsetsOf(
    before,
    earlier.file.text,
    encoding,
    earlier.edits.flatMap(({ start, end }) => [start, end]),
  );
  const parts = earlier.edits.flatMap((edit, index) => [
    before.subarray(offsets[index * 2 - 1] ?? 0, offsets[index * 2]),
    encode(edit.text, encoding),
  ]);
  const after = Buffer.concat([...parts, before.subarray(offsets.at(-1) ?? 0)]);
  const canHold = encoding.startsWith('utf') || earlier.edits.every((edit) => isAscii(Buffer.from(edit.text)));
  if (!canHold || decode(after, encoding) !== text)
    throw new Refusal('encoding', msg`It can’t take the change in its encoding, ${encoding}`);
  return after;
}
