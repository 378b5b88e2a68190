import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { tabsWith } from './examples.js';
import { widgetKeys } from './widget-keys.js';

const slider = (attributes) =>
  `<div role="slider" aria-label="Seats" aria-valuenow="3" style="width: 99px; height: 30px" ${attributes}></div>`;
const three = (
  step,
) => `<div role="tablist" onkeydown="tabs[[...tabs].indexOf(event.target) + ({ ArrowRight: ${step}, ArrowLeft: -${step} })[event.key]]?.focus()"
  onclick="view.textContent = event.target.textContent"><button role="tab" name="tab">Fares</button><button role="tab" name="tab" tabindex="-1">Times</button>
  <button role="tab" name="tab" tabindex="-1">Pets</button></div><p id="view">Fares</p><script>const tabs = document.getElementsByName('tab')</script>`;

testProbedRule(
  widgetKeys,
  {
    passed: {
      'hints that show while typing':
        '<input aria-label="Code" oninput="hints.hidden = false" onblur="hints.hidden = true"><ul id="hints" hidden><li>Six digits<li>No spaces</ul>',
      'tabs that Tab reaches': tabsWith('', 0),
      'tabs that take the other pair of arrows': tabsWith("if (event.key === 'ArrowDown') times.focus()"),
      'arrows that stop at each tab': three(1),
      'tabs whose names change with focus': three(1).replaceAll(
        'name="tab"',
        `name="tab" onfocus="this.ariaLabel = 'Now ' + this.textContent"`,
      ),
      'a slider that takes Up Arrow alone': slider(
        `tabindex="0" onkeydown="if (event.key === 'ArrowUp') this.ariaValueNow++"`,
      ),
      'a slider that is only read': slider('tabindex="0" aria-readonly="true"'),
      'a spin button that can be typed in': '<input role="spinbutton" aria-label="Seats" aria-valuenow="3" value="3">',
    },
    failed: {
      'suggestions with no roles that only a click chooses': saying(
        `<input aria-label="Port" id="port" oninput="ports.hidden = false">
  <ul id="ports" hidden onmousedown="port.value = event.target.textContent"><li>Oban<li>Uig</ul>`,
        'no other key reaches the item "Oban"',
      ),
      'a hand-made drop-down': `<button type="button" id="size" aria-expanded="false" onclick="sizes.hidden = !sizes.hidden">Small</button>
  <div id="sizes" hidden style="position: absolute" onclick="size.textContent = event.target.textContent"><div>Small</div><div>Large</div></div>`,
      'tabs with no arrows': saying(
        tabsWith(''),
        'Right Arrow on the tab "Fares" did nothing, and no other key reaches the tab "Times".',
      ),
      'arrows that pass over a tab': saying(three(2), 'passes over the tab "Times"'),
      'a slider with no keys': saying(slider('tabindex="0"'), 'Right Arrow on the slider "Seats" did nothing'),
      'a slider that takes no focus': saying(slider(''), 'takes no focus'),
    },
  },
  { probes: 'all' },
);
