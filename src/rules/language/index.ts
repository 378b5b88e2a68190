import type { Rule } from '../rule.js';
import { pageLanguage } from './page-language.js';
import { pageLanguageValid } from './page-language-valid.js';
import { partLanguageValid } from './part-language-valid.js';

export const languageRules: readonly Rule[] = [pageLanguageValid, pageLanguage, partLanguageValid];
