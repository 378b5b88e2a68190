import type { Catalogue } from '../translator.js';

export const reports: Catalogue = {};
