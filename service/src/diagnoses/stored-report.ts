import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { PageReport, Report } from 'curbcut/node';
import type { Db } from '../database/database.js';
import type { Sentence } from '../wording.js';
import { fileOf } from './reading.js';

/** A picture is the name of its file. An error of the server's own keeps its sentence, for the reader's language. */
export type StoredReport = Omit<Report, 'pages'> & { pages: (PageReport & { errorSentence?: Sentence })[] };

export const packed = (value: object): Promise<Buffer> => promisify(gzip)(JSON.stringify(value));

export async function unpacked<Value>(db: Db, id: string, name: string): Promise<Value | undefined> {
  const bytes = await fileOf(db, id, name);
  return bytes && JSON.parse((await promisify(gunzip)(bytes)).toString());
}

export const reportOf = (db: Db, id: string): Promise<StoredReport | undefined> => unpacked(db, id, 'report');
