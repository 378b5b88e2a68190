import { pageOf, shadow } from '../../../test/harness/markup.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { focusVisible } from './focus-visible.js';

const LINK = '<a href="/fares">Fares</a>';
const BARE = '<a href="/fares" style="outline: none">Fares</a>';
const styled = (css) => `<style>${css}</style>${LINK}`;

testProbedRule(
  focusVisible,
  {
    passed: {
      'a ring of shadow': styled('a:focus { outline: none; box-shadow: 0 0 0 3px #036 }'),
      'an underline that goes away': styled('a:focus { outline: none; text-decoration: none }'),
      'a pseudo-element': styled('a { outline: none } a:focus-visible::before { content: "> " }'),
      'a ring on the parent': `<style>a { outline: none } p:focus-within { background: #fd0 }</style><p>${LINK}</p>`,
      'a style that fades in': styled('a { outline: none; transition: background 3s } a:focus { background: #fd0 }'),
      'a class from a script': `<style>a { outline: none } .on { background: #fd0 }</style><a href="/" onfocus="setTimeout(() => this.className = 'on', 80)" onblur="this.className = ''">Fares</a>`,
      'a shared ring that a script places a moment later': `${BARE}<p id="ring" hidden style="border: 3px solid"></p><script>addEventListener('focusin', () => setTimeout(() => ring.hidden = false, 200)); addEventListener('focusout', () => ring.hidden = true)</script>`,
      'a ring from a script, in a dialog that holds focus': `<div role="dialog" aria-modal="true" aria-label="Terms" onkeydown="event.preventDefault()"><button style="outline: none" onfocus="ring.hidden = false" onblur="ring.hidden = true">Close</button><p id="ring" hidden style="border: 3px solid"></p></div>`,
      'a sign far from the control': `<style>a { outline: none } a:focus + p { background: #036 }</style>${LINK}<p style="margin-top: 300px; height: 20px"></p>`,
      'the caret of a text field': '<label>Town <input style="outline: none"></label>',
      'a skip link that shows on focus': styled('a:not(:focus) { position: absolute; left: -999px }'),
      'a hidden box whose label shows focus':
        '<style>input { opacity: 0; position: absolute } input:focus + label { outline: 2px solid }</style><input type="checkbox" id="a"><label for="a">Return</label>',
      'a link under a picker that the walk has left open':
        '<style>a { outline: none } a:focus::after { content: " <" }</style><label>Day <input onfocus="picker.hidden = false"></label><p><a href="/fares">Fares</a></p><div id="picker" hidden style="position: absolute; top: 35px; width: 300px; height: 200px; background: #eee"></div>',
      'what Tab passes over':
        '<div tabindex="-1" style="outline: none">Summary</div><button disabled style="outline: none">Pay</button>',
      'a white mark on slides that take turns': `<div style="position: relative"><p id="s" style="height: 90px; background: #222; color: #fff">1</p><button style="position: absolute; top: 30px; border: 0; outline: none; background: none; color: #ccc">Next</button></div><style>button:focus { box-shadow: 0 0 2px 3px #fff }</style><script>setInterval(() => s.textContent++, 700)</script>`,
      'a date field and a player': `<label>Day <input type="date"></label><audio controls></audio>${LINK}`,
    },
    cantTell: {
      'the hidden field of an editor':
        '<div><div style="height: 0; overflow: hidden"><textarea></textarea></div><pre>query {}</pre></div>',
    },
    failed: {
      'a hidden field with nothing drawn for it':
        '<div style="height: 0; overflow: hidden"><textarea></textarea></div>',
      'a link around a floated box': saying(
        '<a href="/" style="outline: none"><b style="float: left">Home</b></a>',
        'Nothing on screen changes',
      ),
      'a button elsewhere that fades in as the page scrolls': `<div style="height: 2000px"></div>${BARE}<p id="up" style="position: fixed; right: 0; top: 0; padding: 20px; background: #000; opacity: 0"></p>
<script>addEventListener('scroll', () => { let step = 0; const fade = setInterval(() => { up.style.opacity = ++step / 60; if (step === 60) clearInterval(fade) }, 16) }, { once: true })</script>`,
      'a reset for every element': saying(styled('*:focus { outline: 0 }'), 'Nothing on screen changes'),
      'a transparent outline': styled('a:focus { outline: 2px solid transparent }'),
      'a ring in the colour of the page': styled('a:focus { outline: 2px solid #fff }'),
      'a ring that is clipped away':
        '<div style="overflow: hidden; width: 80px"><a href="/" style="display: block; outline-offset: 4px">Fares</a></div>',
      'a style for hover alone': styled('a { outline: none } a:hover { background: #fd0 }'),
      'a link off the screen': saying(styled('a { position: absolute; left: -999px }'), 'out of sight'),
      'a hidden box whose label does not show focus':
        '<input type="checkbox" id="a" style="opacity: 0; position: absolute"><label for="a">Return</label>',
      'one hidden box, beside a like one whose label shows focus':
        '<style>input { opacity: 0; position: absolute } [name=b]:focus + label::before { content: "> " }</style><p><input type="checkbox" id="a"><label for="a">Single</label><p><input type="checkbox" name="b" id="b"><label for="b">Return</label>',
      'one link, beside a like one in a card that shows focus':
        '<style>a { outline: none } article:focus-within { outline: 2px solid }</style><section><div><p><a href="/a">Single</a></div></section><article><div><p><a href="/b">Return</a></div></article>',
      'beside something that keeps moving': `<style>@keyframes turn { to { rotate: 1turn } } i { display: inline-block; animation: turn 1s infinite }</style>${BARE}<i>/</i>`,
      'in a shadow root': `<div>${shadow(BARE)}</div>`,
      'in a frame': `${LINK}<iframe title="Fares" srcdoc='${BARE}'></iframe>`,
      'in a frame of another site': ({ otherSite }) =>
        `${LINK}<iframe title="Fares" src="${otherSite}/bare.html"></iframe>`,
      'far down a scroller': `<div style="height: 100px; overflow: auto"><div style="height: 900px"></div>${BARE}</div>`,
      'one with no size, among others like it': `<a href="/" aria-label="Star"></a>${` ${LINK}`.repeat(3)}`,
      'one among others that show it in odd ways': `<style>a { outline: none } .a:focus { font-weight: 700 } .b:focus b { color: red } .c:focus::after { content: "<" } p:has(.d:focus) { background: #fd0 }</style>${LINK}${[...'abcd'].map((name) => `<p><a href="/" class="${name}"><b>Fares</b> now</a></p>`).join('')}`,
      'one among hundreds': `${`${LINK} `.repeat(300)}${BARE}${` ${LINK}`.repeat(300)}`,
      'one that only its place sets apart': `<style>p:nth-of-type(70) a { outline: none }</style>${`<p>${LINK}</p>`.repeat(90)}`,
    },
  },
  { routesOf: () => ({ 'bare.html': pageOf(BARE) }) },
);
