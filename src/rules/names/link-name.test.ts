import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { linkName } from './link-name.js';

testRule(linkName, {
  passed: {
    'an anchor with no address': '<a id="top"></a>',
    'a title': '<a href="/" title="Home"></a>',
    'the title of its image': '<a href="/"><img src="a.png" title="Home"></a>',
    'text in a shadow root': `<a href="/"><span>${shadow('Home')}</span></a>`,
  },
  failed: {
    'white space': '<a href="/">&nbsp; </a>',
    'text that is hidden from screen readers': saying(
      '<a href="/"><span aria-hidden="true">Home</span></a>',
      'Its text is hidden',
    ),
    'a reference to a note': '<a href="#n" role="doc-noteref"></a>',
    'a link in a graphic': '<svg><a href="/"><rect width="9" height="9"/></a></svg>',
  },
});
