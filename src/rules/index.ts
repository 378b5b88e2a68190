import { ariaRules } from './aria/index.js';
import { colourRules } from './colour/index.js';
import { formRules } from './forms/index.js';
import { imageRules } from './images/index.js';
import { keyboardRules } from './keyboard/index.js';
import { languageRules } from './language/index.js';
import { nameRules } from './names/index.js';
import type { Rule } from './rule.js';
import { structureRules } from './structure/index.js';
import { tableRules } from './tables/index.js';

export const builtInRules: readonly Rule[] = [
  imageRules,
  nameRules,
  formRules,
  structureRules,
  tableRules,
  ariaRules,
  languageRules,
  colourRules,
  keyboardRules,
].flat();
