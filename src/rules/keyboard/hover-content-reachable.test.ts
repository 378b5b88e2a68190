import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { respond } from '../../../test/harness/server.js';
import { hoverContentReachable } from './hover-content-reachable.js';

const menu = (css, opener = '<a href="/trips">Trips</a>') =>
  `<style>${css}</style><ul><li>${opener}<ul><li><a href="/islands">Islands</a></ul></ul>`;
const TIP = '<p id="tip" hidden>Includes the harbour tax</p>';
const [SHOW, HIDE] = ['tip.hidden = false', 'tip.hidden = true'];

testProbedRule(
  hoverContentReachable,
  {
    passed: {
      'a submenu of a menu that hears keys': `<style>li ul { display: none } li:hover ul { display: block }</style>
  <ul role="menu" tabindex="0" onkeydown="go()"><li><div role="menuitem" tabindex="-1">Trips</div><ul role="menu"><li role="menuitem" tabindex="-1">Islands</ul></ul>`,
      'a menu with a button that opens it': menu(
        'li ul { display: none } li:hover ul { display: block }',
        '<button aria-expanded="false" onclick="toggle()">Trips</button>',
      ),
      'links that are elsewhere on the page too': `${menu('li ul { display: none } li:hover ul { display: block }')}<a href="/islands">Islands</a>`,
      'a tooltip for focus too':
        '<style>span { display: none } button:is(:hover, :focus) + span { display: block }</style><button>Fare</button><span>Includes tax</span>',
      'a sign that links to its heading':
        '<style>a { visibility: hidden } h2:hover a { visibility: visible }</style><h2 id="a">Fares <a href="#a">¶</a></h2>',
      'a tooltip on a button that Tab passes over': `<button tabindex="-1" onmouseenter="${SHOW}" onmouseleave="${HIDE}">Fare</button>${TIP}`,
      'an ornament': '<style>a:hover::after { content: "→" }</style><a href="/">Home</a>',
      'a script for pointer and focus': `<button onmouseenter="${SHOW}" onfocus="${SHOW}" onmouseleave="${HIDE}" onblur="${HIDE}">Fare</button>${TIP}`,
      'a script that only changes a colour': `<p onmouseover="this.style.color = 'navy'">Fare</p>`,
    },
    failed: {
      'a menu hidden by visibility': menu(
        'li ul { visibility: hidden; transition: visibility 1s } li:hover > ul { visibility: visible }',
      ),
      'a menu with nested rules': menu('li { ul { display: none } &:hover ul { display: block } }'),
      'a tooltip on plain text': saying(
        '<style>b span { display: none } b:hover span { display: block }</style><b>Fare<span>Includes tax</span></b>',
        '"Includes tax"',
      ),
      'a tooltip in a pseudo-element':
        '<style>button:hover::after { content: attr(data-tip) }</style><button data-tip="Includes the harbour tax">Fare</button>',
      'a tooltip from a script': `<button onmouseenter="${SHOW}" onmouseleave="${HIDE}">Fare</button>${TIP}`,
      'a sheet of another site': ({ otherSite }) => `<link rel="stylesheet" href="${otherSite}/menu.css">${menu('')}`,
    },
  },
  {
    routesOf: () => ({
      'menu.css': respond('li ul { display: none } li:hover ul { display: block }', { 'content-type': 'text/css' }),
    }),
  },
);
