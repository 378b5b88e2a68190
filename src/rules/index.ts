import { ariaRules } from './aria/index.js';
import { colourRules } from './colour/index.js';
import { formRules } from './forms/index.js';
import { imageRules } from './images/index.js';
import { inUseRules } from './in-use/index.js';
import { keyboardRules } from './keyboard/index.js';
import { languageRules } from './language/index.js';
import { markupRules } from './markup/index.js';
import { mediaRules } from './media/index.js';
import { nameRules } from './names/index.js';
import { navigationRules } from './navigation/index.js';
import type { Rule } from './rule.js';
import { structureRules } from './structure/index.js';
import { tableRules } from './tables/index.js';
import { textRules } from './text/index.js';

export const topics: Readonly<Record<string, readonly Rule[]>> = {
  Images: imageRules,
  'Sound, video and motion': mediaRules,
  'Names, links and buttons': nameRules,
  Forms: formRules,
  Structure: structureRules,
  Navigation: navigationRules,
  Markup: markupRules,
  Tables: tableRules,
  ARIA: ariaRules,
  Language: languageRules,
  'Colour and zoom': colourRules,
  Text: textRules,
  Keyboard: keyboardRules,
  'In use': inUseRules,
};

export const builtInRules: readonly Rule[] = Object.values(topics).flat();
