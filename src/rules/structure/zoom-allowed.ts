import { msg } from '../../messages/message.js';
import { pixels } from '../../page/layout/box.js';
import { safeFix, setAttribute } from '../fixes.js';
import { eachOf, quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

/** CSS Viewport §3: `yes` is 1, the device's size is 10, and a word that is not known is 0. */
function numberOf(value: string): number {
  if (value === 'yes') return 1;
  return value === 'device-width' || value === 'device-height' ? 10 : pixels(value);
}

export const zoomAllowed = defineRule({
  id: 'zoom-allowed',
  summary: 'The viewport allows zooming',
  why: 'People with low vision pinch to enlarge a page. Many phone browsers obey a page that forbids it.',
  criteria: ['1.4.4'],
  act: ['b4f0c3'],
  scope: 'page',
  examples: {
    passed: '<html lang="en"><head><meta name="viewport" content="width=device-width, initial-scale=1"></head></html>',
    failed: '<html lang="en"><head><meta name="viewport" content="width=device-width, user-scalable=no"></head></html>',
  },

  targets: (page) => page.withTag('meta').filter((meta) => meta.keyword('name') === 'viewport'),
  check(meta) {
    const settings = meta
      .keyword('content')
      .replace(/\s*=\s*/g, '=')
      .split(/[\s,;]+/);
    const valueOfKey = (key: string): string | undefined =>
      settings.findLast((setting) => setting.startsWith(`${key}=`))?.slice(key.length + 1);
    const [scalable, maximum] = [valueOfKey('user-scalable'), valueOfKey('maximum-scale')];
    const culprits: string[] = [];
    if (scalable !== undefined && Math.abs(numberOf(scalable)) < 1) culprits.push(`user-scalable=${scalable}`);
    if (maximum !== undefined && numberOf(maximum) >= 0 && numberOf(maximum) < 2)
      culprits.push(`maximum-scale=${maximum}`);
    if (culprits.length)
      return fail(msg`This viewport keeps people from zooming to 200%. Remove ${eachOf(culprits.map(quote))}.`, {
        data: culprits,
      });
  },
  fix(meta, { data }) {
    const keys = (data as string[]).map((culprit) => culprit.replace(/=.*/, ''));
    const setting = `(?:${keys.join('|')})\\s*=\\s*[^\\s,;]*`;
    // A setting goes with the separator before it, or at the start with the one after it.
    const pattern = new RegExp(`^(?:\\s*${setting}[\\s,;]*)+|[\\s,;]+${setting}`, 'gi');
    const content = (meta.attribute('content') ?? '').replace(pattern, '');
    return safeFix(msg`Remove ${eachOf(keys)} from the viewport.`, setAttribute(meta, 'content', content));
  },
});
