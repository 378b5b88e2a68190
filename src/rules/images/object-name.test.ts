import { PIXEL } from '../../../test/harness/markup.js';
import { inBrowser, testRule } from '../../../test/harness/rule-table.js';
import { objectName } from './object-name.js';

testRule(objectName, {
  passed: {
    'a title': `<object data="${PIXEL}" title="Tides"></object>`,
    'a document, which is no medium': '<object type="text/html" data="about:blank"></object>',
    decoration: `<object data="${PIXEL}" role="presentation"></object>`,
    'fallback that is shown': inBrowser('<object type="image/png" data="missing.png">High tide is at noon</object>'),
  },
  failed: {
    'fallback that is not shown': `<object data="${PIXEL}">High tide is at noon</object>`,
  },
});
