const SAMPLE_RATE = 8000;
/** About 60 decibels under full scale. */
const SILENCE = 0.001;

/** Gives up on a file that is too large, whether or not its server says so beforehand. */
async function download(address: string, mostBytes: number, signal: AbortSignal): Promise<ArrayBuffer> {
  const { ok, headers, body } = await fetch(address, { signal });
  if (!ok || Number(headers.get('content-length')) > mostBytes) {
    await body?.cancel();
    throw new Error('The file is missing or too large.');
  }
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > mostBytes) stream.error();
      else stream.enqueue(chunk);
    },
  });
  return new Response(body?.pipeThrough(limit)).arrayBuffer();
}

/** The seconds from the first sound in a range to the last. Nothing if the file can't be read. */
export async function soundIn(
  address: string,
  [from, to]: [number, number],
  mostBytes: number,
  signal: AbortSignal,
): Promise<number | undefined> {
  try {
    const file = await download(address, mostBytes, signal);
    const sound = await new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(file);
    const isLoud = (sample: number): boolean => Math.abs(sample) > SILENCE;
    const lengths = Array.from({ length: sound.numberOfChannels }, (_, channel) => {
      const samples = sound.getChannelData(channel).subarray(from * SAMPLE_RATE, to * SAMPLE_RATE);
      return samples.findLastIndex(isLoud) - samples.findIndex(isLoud);
    });
    return Math.max(...lengths) / SAMPLE_RATE;
  } catch {
    return undefined;
  }
}
