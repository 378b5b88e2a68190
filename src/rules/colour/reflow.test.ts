import { PIXEL } from '../../../test/harness/markup.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { reflow } from './reflow.js';

const TEXT = 'Ferries leave from the north pier every half hour until the last one at dusk.';

testProbedRule(reflow, {
  passed: {
    'a calendar that a script has placed for the wide window': `<input aria-label="Day" onfocus="days.hidden = false; days.style.left = '200px'">
  <div id="days" hidden style="position: absolute; width: 300px">Monday Tuesday Wednesday Thursday Friday</div>`,
    'a media query': `<style>p { width: 900px } @media (width < 900px) { p { width: auto } }</style><p>${TEXT}</p>`,
    'a data table': `<table style="width: 900px"><tr><th>Pier<th>Notes<tr><td>North<td>${TEXT}</table>`,
    code: `<pre>${TEXT}</pre>`,
    'a map and a picture': `<div class="map" style="width: 900px">${TEXT}</div><img alt="Routes" src="${PIXEL}" width="900" height="90">`,
    'a scroller of its own': `<div style="overflow: auto"><p style="width: 900px">${TEXT}</p></div>`,
    'a drawer that waits beside the page': `<nav style="position: absolute; left: 100%; width: 300px">${TEXT}</nav>`,
    'a script that lays the page out': `<p id="p">${TEXT}</p><script>(onresize = () => setTimeout(() => p.style.width = innerWidth - 40 + 'px', 100))()</script>`,
  },
  failed: {
    'a least width': saying(`<div style="min-width: 960px"><h1>Ferries</h1><p>${TEXT}</p></div>`, '968 pixels'),
    'a long address': `<p>https://example.com/${'timetable'.repeat(9)}</p>`,
    'a line that runs on into a link, as one fault': `<p style="white-space: nowrap">${TEXT} <a href="/">Timetable</a></p>`,
    'a row that does not wrap': `<nav style="display: flex; gap: 40px">${'<a href="/">Timetables</a>'.repeat(5)}</nav>`,
    'a page that hides its overflow': saying(
      `<style>body { overflow-x: hidden }</style><p style="width: 900px">${TEXT}</p>`,
      'cuts it off',
    ),
    'a table for layout': `<table width="900"><tr><td>${TEXT}</table>`,
    'right to left': `<html lang="en" dir="rtl"><title>Ferries</title><p style="width: 900px">${TEXT}</p>`,
  },
  cantTell: { 'a wide box with short text': '<p style="width: 900px">Ferries</p>' },
});
