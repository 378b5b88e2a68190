import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { orientationUnlocked } from './orientation-unlocked.js';

const upright = (css) =>
  `<style>@media (orientation: portrait) { ${css} }</style><p>Ferries leave from the north pier every half hour.</p>`;

testProbedRule(orientationUnlocked, {
  passed: {
    'a sidebar that is left out': `${upright('aside { display: none }')}<aside>Offers</aside>`,
    'a turn in both orientations': `<style>p { rotate: 90deg }</style>${upright('p { rotate: 90deg }')}`,
    'a turn in both, which only a wide window takes off the screen': `<style>p { rotate: 90deg; text-indent: 20vw; margin-top: 120px }</style><style>@media (orientation: portrait) { p { rotate: 90deg } }</style><p>Pier</p>`,
    'a slight tilt': upright('p { transform: rotate(3deg) }'),
  },
  failed: {
    'a matrix': saying(upright('main { transform: matrix(0, 1, -1, 0, 0, 0) }'), 'quarter turn'),
    'a turn that takes it off the screen': saying(upright('html { transform: rotate(90deg) }'), 'quarter turn'),
    'content that is hidden': saying(upright('main { display: none }'), 'In portrait'),
    'a notice over the page': `<style>div { display: none; position: fixed; inset: 0; background: #fff }</style>${upright('div { display: block }')}<div>Turn your phone</div>`,
  },
});
