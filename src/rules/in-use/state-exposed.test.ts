import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { stateExposed } from './state-exposed.js';

const STYLE = '<style>.on { background: #036; color: #fff }</style>';
const button = (script, attributes = '') =>
  `${STYLE}<button type="button" ${attributes} onclick="${script}">Pets</button><p id="more" hidden>Dogs are free.</p>`;

testProbedRule(
  stateExposed,
  {
    passed: {
      'a name that changes': button(
        "more.hidden = !more.hidden; this.textContent = more.hidden ? 'Pets' : 'Hide pets'",
      ),
      'a toggle that says so': button("this.ariaPressed = this.classList.toggle('on')", 'aria-pressed="false"'),
      'a popover, whose state the browser tells':
        '<button type="button" popovertarget="more">Pets</button><p id="more" popover>Dogs are free.</p>',
      'a button that shows something for good': button('more.hidden = false'),
      'a button that only stays marked as visited': button("this.classList.add('on')"),
      'a button that turns a page': button("more.hidden = false; more.textContent += ' More.'"),
      'a colour for focus': `<style>button:focus { color: #b00 }</style>${button('this.dataset.count = Date.now()')}`,
    },
    failed: {
      'a column that is sorted': saying(
        `${STYLE}<table><thead><tr><th><button type="button" onclick="this.className = 'on'; rows.append(rows.rows[0])">Port</button></thead>
  <tbody id="rows"><tr><td>Uig<tr><td>Oban</table>`,
        'Set aria-sort',
      ),
      'a thumb with no role': saying(
        `<div style="position: relative; height: 30px"><span tabindex="0" style="position: absolute; left: 0; padding: 12px; background: #036"
  onkeydown="if (event.key === 'ArrowRight') this.style.left = '40px'"></span></div>`,
        'role="slider"',
      ),
      'a disclosure with no state': saying(button('more.hidden = !more.hidden'), 'Set aria-expanded'),
      'a state that never goes back': saying(
        button('more.hidden = !more.hidden; this.ariaExpanded = true', 'aria-expanded="false" aria-controls="more"'),
        'still told aria-expanded="true"',
      ),
      'a toggle with no state': saying(button("this.classList.toggle('on')"), 'Set aria-pressed'),
      'a switch that stays off': saying(
        button("this.classList.toggle('on')", 'role="switch" aria-checked="false"'),
        'still told aria-checked="false"',
      ),
    },
  },
  { probes: 'all' },
);
