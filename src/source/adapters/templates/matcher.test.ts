import { expect, test } from 'vitest';
import { Matcher, TagIndex } from './matcher.js';
import { pageTokensOf } from './page-tokens.js';
import { Template } from './template.js';

/** In the page, § comes before the element to find. In the files, it comes before each tag that may have rendered it. */
type Row = [title: string, files: Record<string, string>, page: string];

const CARD = '<div class="card"><h2>Pier</h2>§<img src="/pier.png"></div>';
const NAV = '<nav class="top menu"><a href="/">Home</a>§<a href="/cart"></a></nav>';
const plain = (text: string): string => text.replaceAll('§', '');

const LANGUAGES: Row[] = Object.entries({
  'a.njk':
    '{% for c in cards %}<div class="card">{# <img src="{{ x }}"> #}<h2>{{ c.title }}</h2>§<img src="{{ c.src }}"></div>{% endfor %}',
  'a.liquid':
    '---\ntitle: <img>\n---\n{%- assign a = 1 -%}<div class="card">{% comment %}<p>{% endcomment %}<h2>{{ t }}</h2>§<img src="{{ s | url }}"></div>',
  'a.html':
    '{{ define "main" }}{{ range .Pages }}<div class="card"><h2>{{ .Title }}</h2>{{ with .Params.img }}§<img src="{{ . }}">{{ else }}<p>None</p>{{ end }}</div>{{ end }}{{ end }}',
  'a.hbs':
    '{{#each cards}}<div class="card">{{!-- <b> }} --}}<h2>{{{title}}}</h2>{{#if s}}§<img src="{{s}}">{{else}}<hr>{{/if}}</div>{{/each}}',
  'a.ejs':
    '<% cards.forEach((c) => { %><div class="card"><h2><%= c.title %></h2><% if (c.n > 1) { %><hr><% } else { %>§<img src="<%= c.src %>"><% } %></div><% }) %>',
  'a.html.erb':
    '<% @cards.each do |c| %><div class="card"><h2><%= c.title %></h2><% unless c.src %><hr><% else %>§<img src="<%= c.src %>"><% end %></div><% end %>',
  'a.php':
    '<?php foreach ($cards as $c): ?><div class="card"><h2><?= $c->title ?></h2><?php if ($c->n > 1) { ?><hr><?php } ?>§<img src="<?php echo $c["src"]; ?>"></div><?php endforeach; ?>',
  'a.blade.php':
    '@section("main")@foreach ($cards as $c)<div class="card">{{-- <b> --}}<h2>{!! $c->title !!}</h2>@if (count($c->all) > 1)<hr>@endif §<img src="{{ $c->src }}"></div>@endforeach @endsection',
  'a.html.twig':
    '{% extends "base" %}{% block main %}<div class="card{% if a %} wide{% endif %}"{% if b %} hidden{% endif %}><h2>{{ t }}</h2>§<img src="{{ asset(s) }}"></div>{% endblock %}',
}).map(([name, text]) => [`the syntax of ${name}`, { [name]: text }, CARD]);

const CHOICES: Row[] = [
  [
    'the same tag in other surroundings',
    {
      'a.njk': '<div class="card">{{ t }}§<img src="{{ s }}"></div>',
      'b.njk': '<div class="hero">{{ t }}<img src="{{ s }}"></div>',
    },
    CARD,
  ],
  [
    'the second of two alike',
    { 'a.njk': '<p class="two"><img src="{{ a }}">\n§<img src="{{ b }}"></p>' },
    '<p class="two"><img src="a">§<img src="b"></p>',
  ],
  [
    'two branches that fit alike',
    {
      'a.njk': '<div class="card">{{ t }}{% if a %}§<img src="{{ a }}">{% else %}§<img src="{{ b }}">{% endif %}</div>',
    },
    CARD,
  ],
  ['two files alike', { 'a.njk': NAV, 'b.njk': NAV }, NAV],
  [
    'a copy in a page with other text',
    { 'a.njk': `${NAV}<h1>Fares</h1>`, 'b.njk': `${plain(NAV)}<h1>Times</h1>` },
    `${NAV}<h1>Fares</h1>`,
  ],
  [
    'an include, beside a page that has a copy of it',
    { 'nav.njk': NAV, 'b.njk': `<div class="wide wrap">${plain(NAV)}<h1>Times</h1></div>` },
    `<div class="wide wrap">${NAV}<h1>Fares</h1></div>`,
  ],
  ['a file that ends in an open tag', { 'a.njk': `${NAV}<a${' b="c"'.repeat(60)}` }, NAV],
  ['a tag that could be any', { 'a.njk': '<img src="{{ s }}">' }, CARD],
  [
    'a tag whose surroundings are not there',
    { 'a.njk': '<div class="card"><img src="{{ s }}"><p>{{ t }}</p></div>' },
    CARD,
  ],
  [
    'a tag with other attributes',
    { 'a.njk': '<div class="card">{{ t }}<img src="{{ s }}" alt="{{ a }}"></div>' },
    CARD,
  ],
  [
    'a tag that one file opens and another closes',
    { 'top.php': '<main class="page">§<img src="<?= $s ?>">', 'end.php': '</main>' },
    '<main class="page">§<img src="a"><p>Text</main>',
  ],
  [
    'a start tag in each branch',
    { 'a.njk': '{% if a %}<a class="on" href="{{ u }}">{% else %}§<a href="{{ u }}">{% endif %}Fares today</a>' },
    '§<a href="/">Fares today</a>',
  ],
  [
    'a minified page with a prefix and a script',
    { 'a.njk': '<ul>\n <li>Tea &amp; "buns"</li>\n <li>§<img src="/a.png" /></li>\n</ul>' },
    '<ul><li>Tea & “buns”<script>1</script><li>§<img src=/docs/a.png loading=lazy></ul>',
  ],
];

const TEXT = 'The ferry leaves the north pier at nine each day.';

const MARKDOWN: Row[] = [
  [
    'an image',
    { 'a.md': `# Hi\n\n${TEXT}\n\n§![](/a.png "Pier")\n` },
    `<h1 id="hi">Hi</h1><p>${TEXT}</p><p>§<img src="/a.png" alt="" title="Pier"></p>`,
  ],
  [
    'the second of two images',
    { 'a.md': '![](/a.png)\n\n§![](/a.png)\n' },
    '<p><img src="/a.png" alt=""></p><p>§<img src="/a.png" alt=""></p>',
  ],
  [
    'a heading that a layout could have made',
    {
      'a.md': `${TEXT}\n\n§#### Late *boats*\n`,
      'b.njk': '<main class="the main part">{{ content }}{% if t %}<h4>{{ t }}</h4>{% endif %}</main>',
    },
    `<main class="the main part"><p>${TEXT}</p>§<h4>Late <em>boats</em></h4></main>`,
  ],
  [
    'a link by reference, in a tight list',
    { 'a.md': '- One\n- §[][map] and [no]\n\n[map]: /map\n' },
    '<ul><li>One</li><li>§<a href="/map"></a> and [no]</li></ul>',
  ],
  [
    'an empty cell',
    { 'a.md': '§| | Adult |\n|--|--|\n| Single | 3 |\n' },
    '<table><thead><tr>§<th></th><th>Adult</th></tr></thead><tbody><tr><td>Single</td><td>3</td></tr></tbody></table>',
  ],
  [
    'HTML, and not its like in a sample',
    { 'a.md': '```\n<img src="/a.png">\n```\n\n§<img src="/a.png">\n' },
    '<pre><code>&lt;img&gt;</code></pre>§<img src="/a.png">',
  ],
  [
    'Windows line ends and front matter',
    { 'a.md': '---\r\ntitle: A\r\n---\r\n\r\nCafé\r\n\r\n§[]({{ site.url }}/map){: .x}\r\n' },
    '<p>Café</p><p>§<a class="x" href="/b/map"></a></p>',
  ],
  [
    'an image that another page has too',
    { 'a.md': `${TEXT}\n\n§![](/a.png)`, 'b.md': 'Other words.\n\n![](/a.png)' },
    `<p>${TEXT}</p><p>§<img src="/a.png" alt=""></p>`,
  ],
  [
    'an image that only another page has',
    { 'b.md': 'Other words.\n\n![](/a.png)' },
    `<p>${TEXT}</p><p>§<img src="/a.png" alt=""></p>`,
  ],
  [
    'text that a plugin has changed further on',
    { 'a.md': `${TEXT}\n\n§![](/a.png)\n\nBye :wave:` },
    `<p>${TEXT}</p><p>§<img src="/a.png" alt=""></p><p>Bye 👋</p>`,
  ],
];

test.each([...LANGUAGES, ...CHOICES, ...MARKDOWN])('%s', (_, files, page) => {
  const names = new Map(Object.entries(files).map(([name, text]) => [new Template(plain(text), name), name]));
  const tokens = pageTokensOf(plain(page));
  const position = tokens.findIndex(({ offset }) => offset === page.indexOf('§'));
  const origins = new Matcher(new TagIndex(names.keys()), tokens).originsAt(position);
  const marked = Object.entries(files).flatMap(([name, text]) =>
    [...text.matchAll(/§/g)].map(({ index }, earlier) => `${name} ${index - earlier}`),
  );
  expect(position).toBeGreaterThan(0);
  expect(origins.map(({ template, token }) => `${names.get(template)} ${template.startAt(token).start}`)).toEqual(
    marked,
  );
});
