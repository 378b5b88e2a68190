import { saying, testRule } from '../../../test/harness/rule-table.js';
import { labelInName } from './label-in-name.js';

testRule(labelInName, {
  passed: {
    'an open item of a tree':
      '<ul role="tree"><li role="treeitem" aria-label="Islands">Islands<ul role="group"><li role="treeitem">Mull</ul></ul>',
    'keys in kbd': '<button aria-label="Search the docs">Search <kbd>Esc</kbd></button>',
    'keys in plain text': '<button aria-label="Save">Save <span>Ctrl+Shift+S</span></button>',
    'keys as symbols': '<button aria-label="Search">Search… ⌘K</button>',
    'a leading zero': '<div role="option" aria-label="4 hours">04</div>',
    'the text of an action':
      '<div role="tab" aria-label="Fares" aria-actions="a">Fares <button id="a">Close</button></div>',
    'the content of a calendar’s cell': '<table role="grid"><tr><td aria-label="21 May">21 Lunch</table>',
    'another case and other punctuation': '<a href="/" aria-label="read more: tides">Read More…</a>',
    'another hyphenation': '<button aria-label="Send an email">E-mail</button>',
    'a letter as a symbol': '<button aria-label="Close">X</button>',
    'a ligature of an icon font':
      '<button aria-label="Find"><i style="font-family: \'Material Icons\'">search</i></button>',
    'text that is not seen':
      '<button aria-label="Send it">Send<span style="position: absolute; left: -999px"> now</span></button>',
    'a script with no spaces': '<button aria-label="注文を送信する">送信</button>',
    'a word in two boxes': '<button aria-label="Timetable"><b style="display: inline-block">Time</b>table</button>',
    'a landmark': '<nav aria-label="Site">Home</nav>',
  },
  failed: {
    'another name beside a shortcut': '<button aria-label="Find">Search <kbd>Ctrl</kbd> <kbd>K</kbd></button>',
    'a word that is also a key, before a letter': '<button aria-label="Choose">Choose option A</button>',
    'a word that is also a key': '<button aria-label="Open">Open control panel</button>',
    'words in another order': '<a href="/" aria-label="Times of tides">Tides times</a>',
    'a part of a word': '<button aria-label="Resend">Send</button>',
    'a name from another element': saying(
      '<b id="t">Next</b><button aria-labelledby="t">Continue</button>',
      'remove aria-labelledby',
    ),
  },
  cantTell: {
    'a part that may be a key': '<button aria-label="Rename">Rename <span>F2</span></button>',
    'a number as an ordinal': '<a href="/2" aria-label="2nd page">2</a>',
    'a picker that shows its value': '<button aria-haspopup="listbox" aria-label="Font">Arial</button>',
    'an abbreviation in the name': '<a href="/" aria-label="Harbour Blvd">Harbour Boulevard</a>',
    'initials in the name': '<a href="/" aria-label="Ferry FAQ">Frequently asked questions</a>',
    'another spelling': '<a href="/" aria-label="Harbor center">Harbour centre</a>',
    'a sign for a word': '<a href="/" aria-label="Fares and times">Fares &amp; times</a>',
    'a number in other groups': saying('<a href="/" aria-label="Pier 1 4">Pier 14</a>', 'spaces'),
    'the initials on an avatar': '<button aria-label="Account">JD</button>',
    'letters in an icon': '<button aria-label="Sort"><svg><text y="20">abc</text></svg></button>',
    'a letter that may be a symbol': '<button aria-label="Larger text">A</button>',
  },
});
