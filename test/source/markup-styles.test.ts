// biome-ignore-all lint/suspicious/noTemplateCurlyInString: The strings are source code.
import { describe, expect, test } from 'vitest';
import { traceStyles } from '../harness/served-styles.js';

const THEME = `@theme {
  --color-ash-400: #999;
  --color-ash-500: #808080;
  --color-ash-600: #666;
  --color-ash-700: #444;
  --color-faint: #999;
}`;

/** With the rule that Tailwind 4 makes for one class. */
function withTailwind(served, name = 'text-ash-400', declaration = 'color: #999') {
  const css = `/*! tailwindcss v4.1.0 */ .${name.replace(/[^\w-]/g, '\\$&')} { ${declaration} }`;
  return traceStyles({ classes: name, css, ...served, files: { 'app.css': THEME, ...served.files } });
}

const inFile = (markup, text, more = {}) => ({ markup, files: { [markup]: text }, ...more });

describe('a utility class becomes the nearest of its scale that passes', () => {
  test.each([
    ['a.html', '<p title="text-ash-400"\n class=§>'],
    ['a.html', '<p {% if a %}id="b"{% endif %}\n class="{{ "x" }} §">'],
    ['a.tsx', '<p icon={<i className="text-ash-400">it\'s</i>}\n className="§" />'],
    ['a.tsx', '<p // a > b\n className={`${a > 1 ? "§" : "x"}`} />'],
    ['a.tsx', '<p className={clsx("hover:text-ash-400", {\n  "§": a })} />'],
    ['a.tsx', '<p className={a ? "italic text-ash-400" :\n "§"} />'],
    ['a.tsx', 'const other = "text-ash-400";\nconst tone = "§";\n<p className={tone} />'],
    ['a.tsx', 'const items = [\n{ tone: "§" }];\nitems.map((item) => <p className={item.tone} />)'],
    ['a.tsx', '\ufeff/* é😀 */ <p\r\n\tclassName="§" />'],
    ['A.vue', `<p class="x"\n :class="['§', { y: a > 1 }]" />`],
    ['A.svelte', '<p onclick={() => go()}\n class:§={faint} />'],
    ['A.svelte', '<p\n class="{a ? "§" : "x"}" />'],
    ['A.astro', "<p\n class:list={['§']} />"],
    ['a.component.html', '<p (click)="go()"\n [class.§]="faint">'],
    ['a.component.html', `<p\n [ngClass]="{ '§': faint }">`],
  ])('in %s: %s', async (path, text) => {
    const { place, edited } = await withTailwind(inFile(path, text.replace('§', 'text-ash-400')));
    expect(place).toBe(`${path}:2`);
    expect(edited).toEqual({ [path]: text.replace('\ufeff', '').replace('§', 'text-ash-600') });
  });

  test.each([
    ['dark:hover:text-ash-400', '#999', 'dark:hover:text-ash-600'],
    ['data-[state=on]:text-ash-400!', '#999', 'data-[state=on]:text-ash-600!'],
    ['[&:not(a)]:!text-ash-400', '#999', '[&:not(a)]:!text-ash-600'],
    ['text-ash-700/50', 'color-mix(in oklab, #444 50%, transparent)', 'text-ash-700/80'],
    ['text-ash-400/50', 'color-mix(in oklab, #999 50%, transparent)', 'text-ash-600'],
    ['text-[#999]', '#999', 'text-[#767676]'],
    ['text-[rgb(153_153_153)]', 'rgb(153 153 153)', 'text-[rgb(118_118_118)]'],
  ])('%s keeps its variants and its notation', async (name, value, fixed) => {
    const { edited } = await withTailwind(inFile('a.html', `<p class="${name}">`), name, `color: ${value}`);
    expect(edited).toEqual({ 'a.html': `<p class="${fixed}">` });
  });

  test.each([
    ['text-ash-400', 'text-ash-400 hover:text-ash-500', 'text-ash-600 hover:text-ash-700'],
    ['text-ash-400', 'text-ash-400 hover:text-ash-700', 'text-ash-600 hover:text-ash-700'],
    ['hover:text-ash-400', 'text-ash-600 hover:text-ash-400', 'text-ash-600 hover:text-ash-700'],
    ['text-ash-400', 'text-ash-400 dark:bg-black', 'text-ash-600 dark:text-ash-400 dark:bg-black'],
    ['text-ash-400', 'text-ash-400 dark:bg-black dark:text-white', 'text-ash-600 dark:bg-black dark:text-white'],
  ])('%s in "%s" keeps its states and its dark scheme apart', async (name, classes, fixed) => {
    const { edited } = await withTailwind(inFile('a.html', `<p class="${classes}">`, { classes }), name);
    expect(edited).toEqual({ 'a.html': `<p class="${fixed}">` });
  });

  test('a colour with no scale is changed in the theme', async () => {
    const { place, edited } = await withTailwind(inFile('a.html', '<p class="text-faint">'), 'text-faint');
    expect(place).toBe('app.css:6');
    expect(edited).toEqual({ 'app.css': THEME.replace('faint: #999', 'faint: #767676') });
  });

  test('a rule that the author wrote is edited, though its name is like a utility’s', async () => {
    const files = { 'a.html': '<p class="text-soft">', 'own.css': '.text-soft { color: #999 }' };
    expect((await withTailwind({ markup: 'a.html', files }, 'text-soft')).place).toBe('own.css:1');
  });

  test.each([
    ['is put together', '<p className={`text-ash-${step}`} />;\n<b className="text-ash-400" />'],
    [
      'is in two constants',
      'const tones = {\n a: "text-ash-400",\n b: "text-ash-400" };\n<p className={tones[tone]} />',
    ],
    ['is only in a comment', '// "text-ash-400"\n<p className={tone} />'],
    ['is on another component', 'const tone = get();\n<B className="text-ash-400" />;\n<p className={tone} />'],
    ['is in a constant that the tag does not name', 'const other = "text-ash-400";\n<p className={tone} />'],
    ['is added by a script', 'const tone = "text-ash-400";\n<p className="x" />'],
  ])('a class that %s gets no line and no edit', async (_, text) => {
    expect(await withTailwind(inFile('a.tsx', text))).toEqual({
      place: undefined,
      edited: {},
      refusal: 'It is not sure where the element gets the class text-ash-400.',
    });
  });
});

describe('a new style is written as classes', () => {
  const rule = { declarations: { 'min-width': '24px' } };
  test.each([
    ['<p className="p-1" />', '<p className="p-1 min-w-6" />'],
    ['<p className={cn("p-1", a)} />', '<p className={cn("p-1 min-w-6", a)} />'],
    ['<p className={cn(a && "p-1")} />', `<p className={cn('min-w-6', a && "p-1")} />`],
    ['<p className={`p-1 ${a}`} />', '<p className={`min-w-6 p-1 ${a}`} />'],
  ])('%s', async (text, fixed) => {
    const { edited } = await withTailwind(inFile('a.tsx', text, { rule }), 'p-1', 'padding: 4px');
    expect(edited).toEqual({ 'a.tsx': fixed });
  });

  test('on an element that has none', async () => {
    const css = '/*! tailwindcss v4.1.0 */ * { margin: 0 }';
    const { edited } = await traceStyles(inFile('a.tsx', '<p />', { rule, css }));
    expect(edited).toEqual({ 'a.tsx': '<p className="min-w-6" />' });
  });

  test('in the place of the class that would beat them', async () => {
    const served = inFile('a.tsx', '<p className="md:min-w-0" />', { rule });
    const { edited } = await withTailwind(served, 'md:min-w-0', 'min-width: 0');
    expect(edited).toEqual({ 'a.tsx': '<p className="md:min-w-6" />' });
  });

  test('with the variant of their state', async () => {
    const outline = { declarations: { outline: '2px solid #000' }, state: 'focus' };
    const served = inFile('a.tsx', '<p className="outline-none" />', { rule: outline });
    const { edited } = await withTailwind(served, 'outline-none', 'outline-style: none');
    expect(edited).toEqual({ 'a.tsx': '<p className="focus-visible:outline-2 focus-visible:outline-black" />' });
  });
});

describe('a style attribute that a framework sets', () => {
  const inline = 'color: rgb(153, 153, 153);';
  test.each([
    ['a.tsx', "<p style={{ background: '#999',\n color: '§' }} />"],
    ['a.tsx', "<p style={{ ...base,\n color: a ? '#000' : '§' } as Style} />"],
    ['a.tsx', "const styles = { b: { color: '#999' },\n a: { color: '§' } };\n<p style={styles.a} />"],
    ['A.vue', `<p\n :style="{ color: '§' }" />`],
    ['A.vue', '<p style="margin: 0;\n color:§" />'],
    ['A.svelte', '<p\n style:color="§" />'],
    ['a.component.html', `<p\n [style.color]="'§'">`],
  ])('is edited in %s: %s', async (path, text) => {
    const { place, edited } = await traceStyles(inFile(path, text.replace('§', '#999'), { inline }));
    expect(place).toBe(`${path}:2`);
    expect(edited).toEqual({ [path]: text.replace('§', '#767676') });
  });

  test('is not followed to a constant that a parameter hides', async () => {
    const text = "const tint = '#999';\nconst A = ({ tint }) =>\n <p style={{ color: tint }} />";
    expect(await traceStyles(inFile('a.tsx', text, { inline }))).toEqual({
      place: 'a.tsx:3',
      edited: {},
      refusal: 'The value of color is an expression, so it must be mended by hand.',
    });
  });

  test('has no line where a script has changed the colour since', async () => {
    expect((await traceStyles(inFile('a.tsx', "<p style={{ color: '#000' }} />", { inline }))).place).toBeUndefined();
  });

  test('takes a new style', async () => {
    const served = { inline, rule: { declarations: { 'min-width': '24px' } } };
    const { edited } = await traceStyles(inFile('a.tsx', '<p style={{\n  color: "#999",\n}} />', served));
    expect(edited).toEqual({ 'a.tsx': '<p style={{\n  color: "#999",\n  minWidth: 24,\n}} />' });
  });
});

describe('sx', () => {
  const classes = 'css-1tp9fu5';
  const text = "<p sx={{ color: '#999',\n '&:hover': { color: '#999' },\n b: { color: '#999' } }} />";
  test.each([
    ['.css-1tp9fu5', 1],
    ['.css-1tp9fu5:hover', 2],
  ])('the rule %s is on line %i', async (selector, line) => {
    const { place } = await traceStyles(inFile('a.tsx', text, { classes, css: `${selector}{color:#999}` }));
    expect(place).toBe(`a.tsx:${line}`);
  });

  test('is found under the class that MUI makes on Next.js', async () => {
    const { place } = await traceStyles(
      inFile('a.tsx', text, { classes: 'mui-gcirhx', css: '.mui-gcirhx{color:#999}' }),
    );
    expect(place).toBe('a.tsx:1');
  });

  test('takes a style for a state under its selector', async () => {
    const rule = { declarations: { outline: '2px solid' }, state: 'focus' };
    const { edited } = await traceStyles(inFile('a.tsx', '<p sx={{ m: 1 }} />', { classes, rule }));
    expect(edited).toEqual({ 'a.tsx': "<p sx={{ m: 1, '&:focus-visible': { outline: '2px solid' } }} />" });
  });
});
