// The Japanese is model-translated.
import type { Catalogue } from '../translator.js';
import { htmlReport } from './html-report.js';
import { reports } from './reports.js';

export const japanese: Catalogue = { ...reports, ...htmlReport };
