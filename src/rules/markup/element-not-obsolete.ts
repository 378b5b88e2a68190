import { type Message, msg } from '../../messages/message.js';
import { renameElement, suggest } from '../fixes.js';
import { oneOf } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

// HTML §16.2. `marquee` has a rule of its own.
const replacements: Record<string, Message> = {
  basefont: 'the CSS font properties',
  big: 'the CSS font-size property, or a heading',
  blink: '<strong>, if the text is important',
  center: 'the CSS text-align or margin property',
  font: 'the CSS font and color properties',
  multicol: 'the CSS columns property',
  nobr: 'the CSS white-space property',
  spacer: 'the CSS margin property',
  strike: oneOf(['<del>', '<s>']),
  tt: oneOf(['<code>', '<kbd>', '<samp>']),
};

const successors: Record<string, string> = { strike: 's', tt: 'code' };

export const elementNotObsolete = defineRule({
  id: 'element-not-obsolete',
  summary: 'Obsolete presentational elements are not used',
  why: 'They give text a look but no meaning, so a screen reader passes on nothing of what the look says.',
  techniques: ['H88', 'G115'],
  examples: {
    passed: '<p><strong>Closed today</strong></p>',
    failed: '<p><font color="maroon">Closed today</font></p>',
  },

  targets: (page) => page.withTag(...Object.keys(replacements)),
  check: ({ tag }) => fail(msg`<${tag}> is no longer part of HTML. Use ${replacements[tag]}.`, { pattern: tag }),
  fix(element) {
    const successor = successors[element.tag];
    return successor
      ? suggest(msg`Use <${successor}>, which browsers draw in the same way.`, renameElement(element, successor))
      : undefined;
  },
});
