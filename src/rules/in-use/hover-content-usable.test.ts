import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { hoverContentUsable } from './hover-content-usable.js';

const tip = (
  style,
  after = '',
) => `<style>.help { position: relative; display: inline-block } .tip { display: none; position: absolute; top: 100%; left: 0; width: 9em; background: #fff; ${style} }
  .help:hover .tip { display: block }</style><div class="help">Luggage<div class="tip">One case each</div></div>${after}`;

testProbedRule(
  hoverContentUsable,
  {
    passed: {
      'a tooltip that covers nothing': tip(''),
      'the browser’s own': '<button type="button" title="One case each">Luggage</button><div>Fares</div>',
    },
    failed: {
      'a tooltip of styles alone over text': saying(
        tip('', '<div>Bicycles go on the lower deck.</div>'),
        'Escape does not put it away',
      ),
      'one that ignores the pointer': saying(tip('pointer-events: none'), 'goes away when the pointer moves onto it'),
      'one that shows on focus': saying(
        `<div><input aria-label="Code" aria-describedby="tip" onfocus="tip.hidden = false" onblur="tip.hidden = true"></div>
  <div id="tip" role="tooltip" hidden style="position: absolute; background: #fff">Six digits</div><div>Bicycles go on the lower deck.</div>`,
        'while this has focus',
      ),
    },
  },
  { probes: 'all' },
);
