import { expect, test } from 'vitest';
import type { Refusal } from '../../refusal.js';
import { SourceFile } from '../../source-file.js';
import { editTag } from '../edit-tag.js';
import { MarkdownTag } from './markdown-tag.js';
import { TemplateTag } from './tag.js';
import { Template } from './template.js';

/** Gives the text with an edit of the innermost tag that starts at the §, or the code of the refusal. */
function edited(name: string, marked: string, edit: object): string | undefined {
  const text = marked.replace('§', '');
  const file = new SourceFile({ id: name, name, patchName: name, urls: new Set() }, text);
  const template = new Template(text, name);
  const token = template.tokens.findLastIndex(
    (each) => each.kind === 'start' && !each.isNeverSource && each.start === marked.indexOf('§'),
  );
  const Tag = template.startAt(token).markdown ? MarkdownTag : TemplateTag;
  const element = new Tag({ template, token }, { file, stableId: '', count: () => 1 });
  try {
    return file.with(editTag({ ...edit, element } as Parameters<typeof editTag>[0])).text;
  } catch (error) {
    return (error as Refusal).reason?.code;
  }
}

const set = (name: string, value: string | null): object => ({ kind: 'attribute', name, value });
const rename = (name: string): object => ({ kind: 'tag', name });
const TITLE = { kind: 'insert', place: 'end', added: { tag: 'title', text: 'Fares' } };

test.each<[string, string, object, string]>([
  [
    'a.njk',
    '§<img src="{{ "/a.png" | url }}">',
    set('alt', 'A {{ b'),
    '<img src="{{ "/a.png" | url }}" alt="A &#123;{ b">',
  ],
  [
    'a.njk',
    '§<li{% if a %} class="on"{% endif %}>',
    set('role', 'tab'),
    '<li role="tab"{% if a %} class="on"{% endif %}>',
  ],
  [
    'a.njk',
    '§<input id="a" {% if b %}checked{% endif %}>',
    set('role', 'switch'),
    '<input id="a" role="switch" {% if b %}checked{% endif %}>',
  ],
  ['a.njk', '§<img src="{{ a }}">', set('alt', 'A'), 'repeated'],
  ['a.njk', '{% for a in b %}§<input>{% endfor %}', set('aria-label', 'A'), 'repeated'],
  ['a.njk', '§<img src="a" alt="{{ b }}">', set('alt', 'A'), 'expression'],
  ['a.njk', '§<img src="a" {% if b %}alt="B"{% endif %}>', set('alt', 'A'), 'expression'],
  ['a.njk', '§<img src="a" {{ attributes }}>', set('alt', 'A'), 'expression'],
  ['a.njk', '§<h4>{{ a }}</h4>', rename('h2'), '<h2>{{ a }}</h2>'],
  ['a.njk', '{% if a %}§<h4 id="a">{% else %}<h4>{% endif %}A</h4>', rename('h2'), 'not-in-source'],
  ['a.njk', '§<h4>{{ a }}</h4>', { kind: 'remove' }, 'expression'],
  ['a.liquid', '---\r\n---\r\n§<html>', { kind: 'doctype' }, '---\r\n---\r\n<!DOCTYPE html>\r\n<html>'],
  [
    'a.php',
    '§<head>\n\t<?php if ($a): ?><meta><?php endif ?>\n</head>',
    TITLE,
    '<head>\n\t<?php if ($a): ?><meta><?php endif ?>\n\t<title>Fares</title>\n</head>',
  ],
  ['layouts/a.php', '§<head></head>', TITLE, 'repeated'],
  [
    'a.php',
    '§<img src="<?= asset("a.png") ?>">',
    set('alt', '<?php'),
    '<img src="<?= asset("a.png") ?>" alt="&lt;?php">',
  ],
  ['a.blade.php', '§<a href="/">', set('title', '@if'), '<a href="/" title="&#64;if">'],
  ['a.html', '{{ with .Logo }}§<img src="{{ . }}">{{ end }}', set('alt', 'A'), 'repeated'],
  ['a.md', 'Café §![a.png](a.png)', set('alt', 'A [b] é'), 'Café ![A \\[b\\] é](a.png)'],
  ['a.md', '§![{{ a }}](a.png)', set('alt', 'A'), 'expression'],
  ['a.md', '§[![](a.png)](/b)', set('aria-label', 'B'), '[![B](a.png)](/b)'],
  ['a.md', '§[](/b)', set('aria-label', 'B'), 'unsupported-edit'],
  ['a.md', 'A\r\n\r\n§#### B\r\n', rename('h2'), 'A\r\n\r\n## B\r\n'],
  ['a.md', 'A\r\n\r\n§##\r\nB', { kind: 'remove' }, 'A\r\n\r\nB'],
  ['a.md', '> A §<img src="a.png">', set('alt', 'A'), '> A <img src="a.png" alt="A">'],
])('%s: %s', (name, marked, edit, expected) => {
  expect(edited(name, marked, edit)).toBe(expected);
});
