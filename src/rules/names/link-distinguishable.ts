import { msg, sentences } from '../../messages/message.js';
import { contrastRatio, formatRatio, parseColour, type Rgba, toHex } from '../../page/colour/colour.js';
import { lineContrastsOf } from '../../page/colour/text-contrast.js';
import type { PageElement } from '../../page/element.js';
import { linkRoles } from '../../standards/aria-roles.js';
import { suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { asLinkInProse, LINK_CONTRAST, reliesOnColour } from './links-in-prose.js';
import { underline } from './underlining.js';

export const linkDistinguishable = defineRule({
  id: 'link-distinguishable',
  summary: 'Links in running text stand out by more than their hue',
  why: 'People who are colour-blind can’t find a link that differs from the words around it by colour alone.',
  criteria: ['1.4.1'],
  techniques: ['G183', 'F73'],
  needs: ['layout'],
  examples: {
    passed: '<p>Please read the <a href="/terms">terms of hire</a> before you book.</p>',
    failed:
      '<p>Please read the <a href="/terms" style="color: #00c; text-decoration: none">terms of hire</a> before you book.</p>',
  },

  targets: (page) => page.withRole(...linkRoles).filter((link) => link.isHtml && link.display.startsWith('inline')),
  check(link) {
    const inProse = asLinkInProse(link);
    if (!inProse) return;
    const { holder, prose } = inProse;
    const linkColour = parseColour(link.page, holder.style.color);
    const proseColour = parseColour(link.page, prose.style.color);
    if (!linkColour || !proseColour || holder.style.color === prose.style.color) return;
    if (linkColour[3] === 1 && proseColour[3] === 1 && contrastRatio(linkColour, proseColour) >= LINK_CONTRAST) return;
    if (!reliesOnColour(inProse)) return;

    const painted = (colour: Rgba, element: PageElement): Rgba | undefined =>
      colour[3] === 1 ? colour : lineContrastsOf(element).find((line) => !line.doubt)?.best?.text;
    const [ofLink, ofProse] = [painted(linkColour, holder), painted(proseColour, prose)];
    const ratio = ofLink && ofProse && contrastRatio(ofLink, ofProse);
    if (!ratio || ratio >= LINK_CONTRAST) return;
    return fail(
      sentences(
        msg`Only colour sets this link apart from the text around it (${toHex(ofLink)} in ${toHex(ofProse)}, ${formatRatio(ratio)} where 3:1 is needed).`,
        'Underline it.',
      ),
    );
  },
  cause: (element) => ['text-decoration', 'color'].map((property) => ({ element, property })),
  fix: (link) => suggest('Underline links in running text.', underline(link)),
});
