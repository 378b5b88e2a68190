import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { WordedError } from '../messages/fields.js';
import { msg } from '../messages/message.js';

/** A long text comes in pieces, and is never whole in memory. */
export type Content = string | Uint8Array | Iterable<string>;

/** As many as Linux follows. */
const MOST_LINKS = 40;
/** The folders whose entries stand for files that a process has open. */
const DESCRIPTORS = /^\/(dev\/fd|proc\/\d+(\/task\/\d+)?\/fd)$/;
/** A file may be writable though its folder is not, or be mounted by itself in a container. */
const IRREPLACEABLE = /^(EACCES|EPERM|EROFS|EBUSY|EXDEV)$/;

// Under Jest and jsdom, a Buffer is no instance of the global Uint8Array, which belongs to another realm.
const isBytes = (content: Content): content is Uint8Array => ArrayBuffer.isView(content);

const piecesOf = (content: Content): Iterable<string | Uint8Array> =>
  typeof content === 'string' || isBytes(content) ? [content] : content;

const isIrreplaceable = (error: unknown): boolean => IRREPLACEABLE.test((error as NodeJS.ErrnoException).code ?? '');

/** Where a path's links end, also if nothing is there yet. A descriptor is not followed. */
function destinationOf(path: string): string {
  let next = path;
  for (let links = 0; links <= MOST_LINKS; links++) {
    const folder = fs.realpathSync.native(dirname(next));
    const place = join(folder, basename(next));
    if (DESCRIPTORS.test(folder) || !fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
    const target = fs.readlinkSync(place);
    next = isAbsolute(target) ? target : folder + sep + target;
  }
  throw new WordedError(msg`${path} is a link that leads back to itself.`);
}

function takeOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  // Only root may give a file away, and some file systems have neither owners nor modes.
  const steps = [
    () => fs.fchownSync(descriptor, -1, gid),
    () => fs.fchownSync(descriptor, uid, -1),
    () => fs.fchmodSync(descriptor, mode),
  ];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      if (!/^(EPERM|EINVAL|ENOSYS|ENOTSUP)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
}

/** Removes what a process that was killed as it wrote has left in a folder. */
export function removeDraftsIn(folder: string): void {
  for (const name of fs.readdirSync(folder))
    if (/^\.curbcut-[\da-f]{12}\.tmp$/.test(name)) fs.rmSync(join(folder, name), { force: true });
}

/** Opens a new file beside the destination, or among the temporary files if an existing one's folder takes none. */
function openDraft(destination: string, existing: fs.Stats | undefined): { draft: string; descriptor: number } {
  const openIn = (folder: string): { draft: string; descriptor: number } => {
    const draft = join(folder, `.curbcut-${randomBytes(6).toString('hex')}.tmp`);
    return { draft, descriptor: fs.openSync(draft, 'wx', existing ? 0o600 : 0o666) };
  };
  try {
    return openIn(dirname(destination));
  } catch (error) {
    if (!existing || !isIrreplaceable(error)) throw error;
    return openIn(tmpdir());
  }
}

function putInPlace(draft: string, destination: string): void {
  try {
    fs.renameSync(draft, destination);
  } catch (error) {
    if (!isIrreplaceable(error)) throw error;
    // Copying in the system's own way would try to set the mode, which only the file's owner may.
    fs.writeFileSync(destination, fs.readFileSync(draft));
  }
}

/** Writes a regular file all at once: if it fails, what was there stays. Its mode and the links to it stay too. */
export function replaceFile(path: string, content: Content): void {
  const destination = destinationOf(path);
  const existing = fs.statSync(destination, { throwIfNoEntry: false });
  const { draft, descriptor } = openDraft(destination, existing);
  try {
    try {
      // Unlike a single write(), this goes on after a short write, and so meets the error of a full disk.
      for (const piece of piecesOf(content)) fs.writeFileSync(descriptor, piece);
      if (existing) takeOwnerAndMode(descriptor, existing);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    putInPlace(draft, destination);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** As `replaceFile`, for a path that a user names. A device, a pipe or a descriptor can't be replaced, and is written to. */
export async function writeOutput(path: string, content: Content): Promise<void> {
  const destination = destinationOf(path);
  const isDescriptor = DESCRIPTORS.test(dirname(destination));
  // Standard output may be a socket, which can't be opened by its name.
  const standard = isDescriptor && { 1: process.stdout, 2: process.stderr }[basename(destination)];
  if (standard) await pipeline(piecesOf(content), standard, { end: false });
  else if (isDescriptor || fs.statSync(destination, { throwIfNoEntry: false })?.isFile() === false)
    await pipeline(piecesOf(content), fs.createWriteStream(destination, { flags: isDescriptor ? 'a' : 'w' }));
  else replaceFile(destination, content);
}
