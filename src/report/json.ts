import type { Reporter } from '../config/reporter.js';
import { jsonPieces } from './pieces.js';

/** `docs/report.schema.json` describes it. */
export const json = { extension: '.json', write: jsonPieces } satisfies Reporter;
