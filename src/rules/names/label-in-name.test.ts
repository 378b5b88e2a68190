import { saying, testRule } from '../../../test/harness/rule-table.js';
import { labelInName } from './label-in-name.js';

testRule(labelInName, {
  passed: {
    'the content of a calendar’s cell': '<table role="grid"><tr><td aria-label="21 May">21 Lunch</table>',
    'another case and other punctuation': '<a href="/" aria-label="read more: tides">Read More…</a>',
    'another hyphenation': '<button aria-label="Send an email">E-mail</button>',
    'a letter as a symbol': '<button aria-label="Close">X</button>',
    'a ligature of an icon font':
      '<button aria-label="Find"><i style="font-family: \'Material Icons\'">search</i></button>',
    'text that is not seen':
      '<button aria-label="Send it">Send<span style="position: absolute; left: -999px"> now</span></button>',
    'a script with no spaces': '<button aria-label="注文を送信する">送信</button>',
    'a landmark': '<nav aria-label="Site">Home</nav>',
  },
  failed: {
    'words in another order': '<a href="/" aria-label="Times of tides">Tides times</a>',
    'a part of a word': '<button aria-label="Resend">Send</button>',
    'a name from another element': saying(
      '<b id="t">Next</b><button aria-labelledby="t">Continue</button>',
      'remove aria-labelledby',
    ),
  },
  cantTell: {
    'a picker that shows its value': '<button aria-haspopup="listbox" aria-label="Font">Arial</button>',
    'an abbreviation': '<a href="/" aria-label="Harbour Street">Harbour St.</a>',
  },
});
