import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SourceLocation } from '../audit/finding.js';

export interface ArtifactLocation {
  uri: string;
  uriBaseId?: string;
}

/** `encodeURIComponent` throws on half of a surrogate pair. */
const encoded = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
/** `URL` leaves some characters as they are that RFC 3986 does not allow. */
const strict = (path: string): string => path.replace(/%(?![\da-f]{2})|[^\w%/.~-]/giu, encoded);

/** A Windows path would pass for a URL. */
export const isUrl = (file: string): boolean => !isAbsolute(file) && URL.canParse(file);

/** GitHub refuses a whole upload for one `http:` URI, so an address becomes a path: its host's name, and the rest. */
export function artifactOf(file: string): ArtifactLocation {
  if (isAbsolute(file)) return { uri: `file://${strict(pathToFileURL(file).pathname)}` };
  if (!isUrl(file)) return { uri: file.split('/').map(encoded).join('/'), uriBaseId: '%SRCROOT%' };
  const { hostname, pathname, search } = new URL(file);
  return { uri: strict(`${hostname}${pathname.replace(/\/$/, '/index.html')}${search}`.replace(/^\/+/, '')) };
}

/** Code scanning wants all four bounds. The report has only a start, so the region is the character there. */
export const physicalLocationOf = ({ file, line, column }: SourceLocation): object => ({
  artifactLocation: artifactOf(file),
  region: { startLine: line, startColumn: column, endLine: line, endColumn: column + 1 },
});
