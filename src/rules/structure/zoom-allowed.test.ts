import { saying, testRule } from '../../../test/harness/rule-table.js';
import { zoomAllowed } from './zoom-allowed.js';

const viewport = (content) => `<html lang="en"><head><meta name="viewport" content="${content}"></head></html>`;

testRule(zoomAllowed, {
  passed: {
    'a limit of 200%': viewport('maximum-scale=2, user-scalable=yes'),
    'a negative limit, which is ignored': viewport('maximum-scale=-1'),
  },
  failed: {
    'a limit under 200%': saying(viewport('width=device-width; Maximum-Scale = 1.5'), '"maximum-scale=1.5"'),
    'zero for no': viewport('user-scalable=0'),
  },
});
