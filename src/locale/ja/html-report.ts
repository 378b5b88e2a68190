import type { Catalogue } from '../translator.js';

export const htmlReport: Catalogue = {};
