import { describe, expect } from 'vitest';
import { descriptionOf, nameOf, roleOf } from '../../src/index.js';
import { test } from './browser.js';
import { compareWithChromium } from './chromium-tree.js';
import { kindOf } from './known-differences.js';
import { simulatedDoms } from './simulated.js';

const engine = { roleOf, nameOf, descriptionOf };

/**
 * Runs `roleOf`, `nameOf` or `descriptionOf` on the element `#it` of each `[markup, expected, chromium?]`: in Chromium
 * and, unless the case has a style sheet, a script or a shadow root, in the simulated DOMs. All of a case's elements
 * must also agree with Chromium's own tree, but for the known kinds of difference and the value that the case gives.
 */
export function testQuery(query, cases) {
  describe(query, () => {
    for (const [title, [markup, expected, ...chromium]] of Object.entries(cases)) {
      test(title, async ({ open }) => {
        const page = await open(markup);
        expect(await page.locator('#it').evaluate((element, name) => curbcut[name](element), query)).toBe(expected);
        const { differences } = await compareWithChromium(page);
        expect(differences.filter((each) => !kindOf(each) && !chromium.includes(each.theirs))).toEqual([]);
        if (/<style>|<script>|shadowrootmode/.test(markup)) return;
        for (const [name, documentOf] of Object.entries(simulatedDoms)) {
          expect(engine[query](documentOf(markup).getElementById('it')), name).toBe(expected);
        }
      });
    }
  });
}
