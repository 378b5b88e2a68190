import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultsIn } from './faults.js';

const keysIn = (source) => faultsIn(source).map(({ key }) => key);

test.for([
  '<!doctype html><title>a < b</title><p>One<p>Two<ul><li>A<ul><li>B</ul><li><p>C</ul>',
  '<!doctype html><html><head><title>T</title><body><p>One</html><!-- end -->\n',
  '<title>T</title></head><p>One</body></html>',
  '<table><caption>C<col></colgroup><tr><th>A<td><p>B<tr><td><table><tr><td>C</table></tbody></table>',
  '<table><colgroup><col><thead><tr><th>A<tbody><tr><td>B<tfoot><tr><td>C</table>',
  '<table><script>"</table>"</script><input type=hidden><template><tr><td>A</template></table>',
  '<dl><div><dt>A<dd>B</div><dt>C<dd><dl><dt>D<dd>E</dl></dl>',
  '<select><button><span>A</span></button><optgroup><option>A<option>B<optgroup><option>C<hr></select>',
  '<p><select><option>A<hr><option>B</select></p>',
  '<ruby>A<rp>(<rt>a<rp>)</ruby>',
  '<svg><title>A</title><style>a{}</style><path/><a><text><![CDATA[<]]></text></a><linearGradient></linearGradient></svg>',
  '<p><svg><foreignObject><p>A</p><br></foreignObject></svg></p><svg/>',
  '<math><mi>x</mi><mspace/><mtext><b>A</b></mtext></math>',
  '<br/><img src=a.png alt="" /><textarea></p></textarea><noscript><img></noscript>',
  '<a href="?a=1&copy=2">Fish & chips</a>',
  '<my-card><p>One<div>Two</div></my-card>',
  '<html><head></head><frameset><frame><noframes><body></body></noframes></frameset></html>',
  '\ufeff<!doctype html><head><template><div>A</div></template></head><body></body>',
])('valid: %s', (source) => expect(faultsIn(source)).toEqual([]));

test.for([
  ['<div><span>A</div>', 'unclosed span'],
  ['<body><div>A</body>', 'unclosed div'],
  ['<div>A', 'unclosed div'],
  ['<title>A<p>B</p>', 'unclosed title'],
  ['<ul><li><b>A<li>B</ul>', 'unclosed b'],
  ['<a><p>A</a>', 'unclosed p'],
  ['<svg><path></svg>', 'unclosed path'],
  ['<svg><p>A</p>', 'unclosed svg'],
  ['<a>A<a>B</a>', 'unclosed a'],
  ['<p>A</p></div>', 'stray div'],
  ['<p>A<p>B</p></p>', 'stray p'],
  ['<div><p>A<ul></ul></div><div></p></div>', 'stray p'],
  ['<img>A</img>', 'stray img'],
  ['<div><table><tr><td></div></td></tr></table></div>', 'stray div'],
  ['<b><i>A</b></i>', 'misnested i'],
  ['<p><div>A</div></p>', 'misnested p'],
  ['<a><a>A</a></a>', 'misnested a'],
  ['<h1>A</h2>', 'mismatched h1'],
  ['<div/>', 'self-closing div'],
  ['<td>A</td>', 'misplaced td'],
  ['<table><form><tr><td>A</td></tr></form></table>', 'misplaced form'],
  ['<form><form></form></form>', 'misplaced form'],
  ['<head>Tides</head><body></body>', 'before-body #text'],
  ['<body></body><script></script><p>A</p></html>', 'after-body script'],
  ['<body><body>', 'repeated body'],
  ['<p id=a ID="b">', 'id'],
  ['<p title="The "Gull" ferry">', 'missing-whitespace-between-attributes'],
  ['<p>&nbsp A', 'missing-semicolon-after-character-reference'],
  ['<p>A<!-- B', 'eof-in-comment'],
  ['<p>A<!doctype html>', 'misplaced-doctype'],
])('%s has the one fault "%s"', ([source, key]) => expect(keysIn(source)).toEqual([key]));

test('a fault has its own place, and names the other tag’s', () => {
  const [attribute, tags] = faultsIn('<div a=1\r\n  a=2>\n <b>\n</div>');
  expect(attribute).toMatchObject({ line: 2, column: 3, element: { name: 'div', index: 0, count: 1 } });
  expect(tags).toMatchObject({ line: 3, column: 2, message: expect.stringContaining('</div> at line 4, column 1') });
});

test('deep nesting is quick, and the faults are limited', () => {
  expect(faultsIn(`${'<div><span>'.repeat(30_000)}${'<li></b>'.repeat(30_000)}`)).toHaveLength(500);
});

test('any tag soup gives faults with a place and a message', () => {
  const names = 'html head body p a b li ul table tr td col svg title template form h1 h2 br select option'.split(' ');
  const pieces = [...names.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name}/>`]), 'A', '<', '<i a a="', '"'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { size: 'medium' }), (soup) =>
      faultsIn(soup.join('')).every(({ line, column, message }) => line === 1 && column > 0 && message.endsWith('.')),
    ),
    { seed: 1, numRuns: 500 },
  );
});
