import { byId } from './elements.js';

/** Enough for a page of entries that each come from another block. */
const KEPT = 24;
const recent = new Map<string, Promise<unknown>>();

function read(id: string): Promise<unknown> {
  const binary = atob(byId(id).textContent);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const packed = new Response(bytes).body as ReadableStream<BufferSource>;
  return new Response(packed.pipeThrough(new DecompressionStream('gzip'))).json();
}

/** The value that a block holds. */
export function unpack<T>(id: string): Promise<T> {
  const value = recent.get(id) ?? read(id);
  recent.delete(id);
  recent.set(id, value);
  if (recent.size > KEPT) recent.delete(recent.keys().next().value as string);
  return value as Promise<T>;
}
