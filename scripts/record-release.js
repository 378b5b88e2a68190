// Has a built checkout of a release write the files in test/pages/released. The README there says how to run it.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { recordApi } from './release/api.js';
import { recordFiles } from './release/files.js';
import { recordQueue, recordServer } from './release/server.js';

const [checkout] = process.argv.slice(2);
if (!checkout || !process.env.TEST_DATABASE_URL) {
  console.error('Usage: . .ci/postgres && node scripts/record-release.js <built checkout of the release>');
  process.exit(2);
}
const fixtures = fileURLToPath(new URL('../test/pages/released', import.meta.url));
for (const record of [recordApi, recordFiles, recordServer, recordQueue]) await record(resolve(checkout), fixtures);
