const [EXTENSION, FRAME, TIMING, APPLICATION] = [0x21, 0x2c, 0xf9, 0xff];

const paletteSize = (flags = 0): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);

/** How many seconds a GIF plays for: null if for ever, and nothing if it is still or is no GIF. GIF89a §17 to §26. */
export function playingTimeOf(bytes: Buffer): number | null | undefined {
  if (bytes.toString('latin1', 0, 4) !== 'GIF8') return undefined;
  const numberAt = (at: number): number => (bytes[at] ?? 0) + (bytes[at + 1] ?? 0) * 256;
  let [frames, hundredths, delay, plays] = [0, 0, 0, 1];
  let at = 13 + paletteSize(bytes[10]);
  while (bytes[at] === EXTENSION || bytes[at] === FRAME) {
    if (bytes[at] === FRAME) {
      frames++;
      // Browsers slow down a frame that asks for next to no time.
      hundredths += delay <= 1 ? 10 : delay;
      delay = 0;
      at += 11 + paletteSize(bytes[at + 9]);
    } else {
      if (bytes[at + 1] === TIMING) delay = numberAt(at + 4);
      if (bytes[at + 1] === APPLICATION && /^(NETSCAPE2|ANIMEXTS1)/.test(bytes.toString('latin1', at + 3, at + 14))) {
        const repeats = numberAt(at + 16);
        plays = repeats === 0 ? Number.POSITIVE_INFINITY : repeats + 1;
      }
      at += 2;
    }
    for (let size = bytes[at++]; size; size = bytes[at++]) at += size;
  }
  if (frames < 2) return undefined;
  return Number.isFinite(plays) ? (hundredths * plays) / 100 : null;
}
