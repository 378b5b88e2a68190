import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { routerWith } from './examples.js';
import { routeHasTitle } from './route-has-title.js';

testProbedRule(
  routeHasTitle,
  {
    passed: {
      'a title that names the view already': `${routerWith('')}<script>document.title = 'Times and fares'</script>`,
      'a filter in the address':
        '<a href="#/done">Done</a><h1>Tasks</h1><p id="list">Pack</p><script>onhashchange = () => { list.textContent = "Nothing" }</script>',
    },
    failed: {
      'a router on the history': saying(
        `<a href="/fares" onclick="history.pushState(null, '', this.href); view.textContent = 'Fares'; return false">Fares</a><h1 id="view">Times</h1>`,
        'the view "Fares" at /fares',
      ),
    },
  },
  { probes: 'all' },
);
