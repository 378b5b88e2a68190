import { libraryRoutes } from '../../../test/harness/libraries.js';
import { PIXEL, shadow } from '../../../test/harness/markup.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { keyboardOperable } from './keyboard-operable.js';

const listening = (markup) => `${markup}<script>it.addEventListener('click', () => save())</script>`;
const forwarding = (handler, style = '') =>
  `<div id="it" style="${style}"><span>Oban</span></div><script>let given; const own = {}; it.addEventListener('click', ${handler})</script>`;
const withJQuery = (markup, code) => `${markup}<script src="jquery.js"></script><script>${code}</script>`;
const withReact = (element) =>
  `<div id="app"></div><script src="react.js"></script><script>createRoot(app).render(${element})</script>`;
const withVue = (template) =>
  `<div id="app">${template}</div><script src="vue.js"></script><script>Vue.createApp({}).mount('#app')</script>`;

testProbedRule(
  keyboardOperable,
  {
    passed: {
      'the rows that are drawn beside the hidden list of a field': `<input role="combobox" aria-label="Port" aria-expanded="true" aria-controls="ports" aria-activedescendant="oban" onkeydown="go()">
        <div style="position: absolute"><div id="ports" role="listbox" style="height: 0; overflow: hidden"><p id="oban" role="option">Oban</p></div>
        <div style="cursor: pointer" onclick="go()">Oban</div></div>`,
      'the buttons beside a spin button': `<p><span role="spinbutton" tabindex="0" aria-label="Seats" aria-valuenow="2" onkeydown="go()">2</span>
        <span role="button" tabindex="-1" onclick="go()">More</span></p>`,
      'the lines of an editor that takes its keys in a hidden field': listening(
        `<div><div style="height: 0; overflow: hidden"><textarea></textarea></div>
        <div id="it" tabindex="-1">${'<span>a</span>'.repeat(40)}</div></div>`,
      ),
      'the caption of a group of fields': listening(
        '<span id="it">Departure</span><div role="group" aria-labelledby="it"><input aria-label="Month"></div>',
      ),
      'the caption of a custom field': listening(
        '<span id="it" style="cursor: pointer">Notes</span><div role="textbox" contenteditable aria-labelledby="it"></div>',
      ),
      'a card that stays while it is hovered or pressed':
        '<div onpointerenter="stay()" onpointerdown="stay()">Sails daily</div>',
      'delegation on a container': listening('<ul id="it"><li><button>Add</button></ul>'),
      'delegation on a summary with no links just now': listening(
        '<div id="it" tabindex="-1"><h2>There is a problem</h2></div>',
      ),
      'a backdrop': listening('<div id="it" style="position: fixed; inset: 0; background: #0008"></div>'),
      'a label': listening('<label id="it"><input type="checkbox"> Return</label>'),
      'a label that names a custom field': listening('<label id="it">Pier</label><p><input aria-labelledby="it"></p>'),
      'a card with a real link': listening(
        '<div id="it" style="cursor: pointer"><h2><a href="/oban">Oban</a></h2><p>Two hours</p></div>',
      ),
      'an icon inside a button': listening('<button>Save <span id="it">+</span></button>'),
      'a custom button with keys': listening(
        '<div id="it" role="button" tabindex="0" onkeydown="this.click()">Save</div>',
      ),
      'options that arrow keys reach': listening(
        '<ul role="listbox" tabindex="0" aria-label="Pier" onkeydown="move(event)"><li id="it" role="option">North</ul>',
      ),
      'a handler that only stops the event': '<div onclick="event.stopPropagation()">Notes</div>',
      'what is hidden': listening('<div id="it" hidden>Save</div>'),
      'a handler that was removed': `<div id="it">Save</div><script>const go = () => save(); it.addEventListener('click', go); it.removeEventListener('click', go)</script>`,
      'a button in jQuery': withJQuery(
        '<p><button class="go">Save</button></p>',
        `$('p').on('click', '.go', () => save())`,
      ),
      'a button in React': withReact(`h('button', { onClick: () => save() }, 'Save')`),
      'a root in React with only text': withReact(`h('p', null, 'Saved')`),
      'a button in Vue': withVue('<button @click="save()">Save</button>'),
    },
    failed: {
      'a tool beside an editor’s hidden field': listening(
        `<div><div style="height: 0; overflow: hidden"><textarea></textarea></div>${'<span>a</span>'.repeat(40)}
        <div id="it" style="cursor: pointer">Bold</div></div>`,
      ),
      'the chosen one of two tabs': listening(
        '<div><div id="it" class="tab-item active">Fares</div><div class="tab-item">Times</div></div>',
      ),
      'the heading of a panel': listening(
        '<div id="it">Luggage</div><div role="region" aria-labelledby="it"><p><input aria-label="Bags"></p></div>',
      ),
      'a caption that folds its group away':
        '<div id="it" onclick="toggle()">Luggage</div><div role="group" aria-labelledby="it"><input aria-label="Bags"></div>',
      'a listener added by script': saying(listening('<div id="it">Save</div>'), 'takes no focus'),
      'a click that is passed on from what looks clickable': forwarding('(event) => given?.(event)', 'cursor: pointer'),
      'a click that is passed on, and does more': forwarding('(event) => { given?.(event); save(event) }'),
      'a callback that is told what was chosen': forwarding('(event) => given?.(own)'),
      'a click that is passed on, and sets a value': forwarding('(event) => { given?.(event); own.isOpen = true }'),
      'a link with no address': listening('<a id="it">Save</a>'),
      'a picture': listening(`<img id="it" alt="Zoom" src="${PIXEL}" width="40" height="40">`),
      'a role alone': listening('<span id="it" role="button">Save</span>'),
      'focus, and no keys': saying(
        listening('<span id="it" role="button" tabindex="0">Save</span>'),
        'nothing listens for keys',
      ),
      'a button that hears only the mouse': saying(
        '<button type="button" onmousedown="save()">Save</button>',
        'Listen for click',
      ),
      'tabs with no arrow keys': saying(
        listening(
          '<div role="tablist"><button role="tab">Fares</button><button id="it" role="tab" tabindex="-1">Times</button></div>',
        ),
        'arrow keys',
      ),
      'a slider for the pointer': saying(
        '<div role="slider" tabindex="0" style="height: 24px" onpointerdown="drag()"></div>',
        'handle the arrow keys',
      ),
      'words that hear only a press': '<div onpointerdown="save()">Save</div>',
      'a button outside a form that hears only a press': '<button onmouseup="save()">Save</button>',
      'a sortable header': listening(
        '<table><tr><th id="it" style="cursor: pointer">Fare</th></tr><tr><td>9</td></tr></table>',
      ),
      'in a shadow root': `<div>${shadow('<span onclick="save()">Save</span>')}</div>`,
      'delegation by script': `<p><span class="go" style="cursor: pointer">Save</span></p><script>document.addEventListener('click', (event) => event.target.closest('.go') && save())</script>`,
      jQuery: withJQuery('<span class="go">Save</span>', `$('.go').click(() => save())`),
      'delegation by jQuery': withJQuery(
        '<span class="go">Save</span>',
        `$(document).on('click', '.go', () => save())`,
      ),
      React: withReact(`h('div', { onClick: () => save() }, 'Save')`),
      Vue: withVue('<div @click="save()">Save</div>'),
      'delegation by Svelte': `<div id="go">Save</div><script>
        const events = Symbol('events');
        go[events] = { click: () => save() };
        document.addEventListener('click', ({ target }) => target[events]?.click());
      </script>`,
    },
    cantTell: {
      'the only tab, which is already chosen': listening('<div><div id="it" class="tab-item active">Fares</div></div>'),
      'the caption of a group that looks like a button': listening(
        '<span id="it" style="cursor: pointer">Luggage</span><div role="group" aria-labelledby="it"><input aria-label="Bags"></div>',
      ),
      'the box around a chart': listening(
        '<div id="it"><div style="cursor: pointer"><canvas width="80" height="80"></canvas></div></div>',
      ),
      'a list that may hold controls later': listening('<ul id="it"><li>Nothing to do</ul>'),
      'a cell that does not look clickable': listening('<table><tr><td id="it">Oban</table>'),
      'a shortcut to a button beside it': '<div onclick="more.click()">Luggage</div><button id="more">Show</button>',
      'the handler of a button beside it':
        '<div id="zone">Drop files</div><button id="pick">Choose</button><script>zone.onclick = pick.onclick = () => choose()</script>',
      'a click that is only passed on to callbacks': forwarding('(event) => { own.onClick?.(event); given?.(event) }'),
      'the same, minified': forwarding('e=>{var t;null==(t=own.onClick)||t.call(own,e),null==given||given(e)}'),
      'the same, in older code': forwarding('function (event) { if (given) given(event); own.go && own.go(event) }'),
      'a canvas': listening('<canvas id="it"></canvas>'),
    },
  },
  { routesOf: libraryRoutes },
);

const custom = (keys) =>
  `<div role="button" tabindex="0" onclick="this.textContent += '!'" onkeydown="if (${keys}.includes(event.key)) this.click()">Ring</div>`;

testProbedRule(
  keyboardOperable,
  {
    passed: {
      'keys that work': custom("['Enter', ' ']"),
      'an effect off the page, and a look for being pressed': `<div role="button" tabindex="0" onclick="console.log(1)" onmousedown="this.className = 'down'" onkeydown="console.log(1)">Copy</div>`,
    },
    failed: {
      'in a disclosure': listening('<details><summary>Options</summary><span id="it">Delete</span></details>'),
      'a handler for other keys': saying(custom("['Escape']"), 'Enter and Space do nothing'),
    },
  },
  { probes: 'all', title: 'keyboard-operable, with all probes' },
);
