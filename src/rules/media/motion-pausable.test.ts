import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { motionPausable } from './motion-pausable.js';

const drifting = (markup) =>
  `<style>@keyframes drift { to { translate: 9em } } .on { animation: drift 2s infinite }</style><h1>News</h1>${markup}`;
const COUNT = '<p>Seats sold: <b id="n">0</b></p>';

testProbedRule(motionPausable, {
  passed: {
    'a pause button': `${drifting('<p class="on">The ferry is late.</p>')}<button>Pause</button>`,
    'a spinner': drifting('<div class="on" style="width: 30px; height: 30px; background: #036"></div>'),
    'a progress bar': drifting('<div role="progressbar" aria-label="Upload"><p class="on">Uploading</p></div>'),
    'an animation that is paused': drifting(
      '<p class="on" style="animation-play-state: paused">The ferry is late.</p>',
    ),
    'a count that soon ends': `${COUNT}<script>const id = setInterval(() => ++n.textContent > 4 && clearInterval(id), 100)</script>`,
    'a timer that changes nothing': `${COUNT}<script>setInterval(() => n.textContent = 0, 100)</script>`,
  },
  failed: {
    'text that blinks': saying(
      '<style>@keyframes blink { 50% { opacity: 0 } }</style><h1>News</h1><p style="animation: blink 1s infinite">Sale</p>',
      'blinks',
    ),
    'a count that goes on': saying(`${COUNT}<script>setInterval(() => n.textContent++, 500)</script>`, 'updates'),
    'a count from a handler in an attribute': `${COUNT}<img alt="" src="data:," onerror="setInterval(() => n.textContent++, 500)">`,
    'a count from a timer that sets itself again': `${COUNT}<script>(function tick() { n.textContent++; setTimeout(tick, 1000) })()</script>`,
    'a clock whose script looks at the time more often': `${COUNT}<script>setInterval(() => { const now = String(Math.floor(performance.now() / 1000)); if (n.textContent !== now) n.textContent = now }, 50)</script>`,
    'a ticker moved frame by frame': saying(
      `<h1>News</h1><p id="n">The ferry is late.</p><script>(function step(time) { n.style.marginLeft = time / 20 + 'px'; requestAnimationFrame(step) })(0)</script>`,
      'moves',
    ),
  },
  cantTell: {
    'a large ornament': drifting('<div class="on" style="width: 300px; height: 200px; background: #036"></div>'),
    'a button that may pause it': drifting('<div><p class="on">The ferry is late.</p><button>Hold</button></div>'),
  },
});
