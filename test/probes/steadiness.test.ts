import { describe, expect, test } from 'vitest';
import { checkedPages, outline } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';

const RUNS = 10;
const ANIMATED = pageOf(
  `<h1 id="fading">Ferries</h1>
  <p id="pulsing">Two seats left</p>
  <p id="flowing">Harbour tours</p>
  <p id="drifting">The ferry is late.</p>
  <p>Seats sold: <b id="count">0</b></p>
  <canvas id="sea" aria-hidden="true"></canvas>
  <p><a id="bare" href="/fares">Fares</a> <i></i> <a href="/times">Times</a></p>
  <script>
    setInterval(() => count.textContent++, 170);
    (function draw(time) {
      Object.assign(sea.getContext('2d'), { fillStyle: 'hsl(' + time + ' 50% 50%)' }).fillRect(0, 0, 300, 150);
      requestAnimationFrame(draw);
    })(0);
  </script>`,
  `<style>
    @keyframes fade { from { opacity: 0 } }
    @keyframes pulse { to { color: #ddd } }
    @keyframes flow { to { background-position: 300px } }
    @keyframes drift { to { translate: 9em } }
    @keyframes turn { to { rotate: 1turn } }
    #fading { animation: fade 0.7s }
    #pulsing { animation: pulse 0.4s infinite alternate }
    #flowing { color: #fff; background: linear-gradient(90deg, #bbb, #222) 0 / 300px; animation: flow 0.9s linear infinite }
    #drifting { width: 20em; animation: drift 1.3s infinite }
    i { display: inline-block; width: 12px; height: 12px; background: #036; animation: turn 0.5s infinite }
    #bare { outline: none }
  </style>`,
);

const reports = checkedPages(() => Object.fromEntries(Array.from({ length: RUNS }, (_, run) => [run, ANIMATED])), {
  probes: 'safe',
  concurrency: 4,
  timeout: 90_000,
});

test('ten runs on an animated page give the same findings', () => {
  expect(outline(reports[0])).toEqual([
    'text-contrast #flowing',
    'motion-pausable #drifting',
    'motion-pausable #count',
    'focus-visible #bare',
  ]);
  // Each run has an address of its own.
  const resultOf = (run) =>
    JSON.stringify([reports[run].findings, reports[run].untested], null, 2)
      .replaceAll(reports[run].url, 'page')
      .replace(/[ab]\/\d\\n/g, '');
  for (let run = 1; run < RUNS; run++) expect(resultOf(run)).toBe(resultOf(0));
});

describe('a carousel', () => {
  const slowLinks = Array.from(
    { length: 10 },
    (_, index) => `<a href="/" class="c${index}" onfocus="hold()">Fares</a>`,
  );
  const seen = [];
  const turning = checkedPages(
    () => ({
      'focused.txt': (request, response) => response.end(void seen.push(request.url)),
      page: pageOf(`<p id="slide">0</p>${slowLinks.join(' ')}<script>
        setInterval(() => slide.textContent++, 2500);
        function hold() {
          fetch('/focused.txt?' + slide.textContent);
          for (const end = Date.now() + 600; Date.now() < end; );
        }
      </script>`),
    }),
    { probes: 'safe', rules: ['motion-pausable', 'focus-visible'] },
  );

  test('is seen to turn, and then stays on one slide while it is probed', () => {
    expect(outline(turning.page)).toEqual(['motion-pausable #slide']);
    expect(seen.length).toBeGreaterThanOrEqual(10);
    expect(new Set(seen).size).toBe(1);
  });
});
