import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { check, fix } from '../../dist/node.js';
import { checkPage } from '../../dist/playwright.js';
import { folderWith } from '../harness/files.js';
import { pageOf } from '../harness/markup.js';
import { installReact } from '../harness/packed-app.js';
import { respond, startServer } from '../harness/server.js';
import { sharedBrowser } from '../harness/shared-browser.js';

const PARTS = `import { forwardRef, memo } from 'react';
export const Button = ({ tone, ...rest }) => <button className={tone} {...rest} />;
export const Tool = (props) => <Button tone="tool" {...props} />;
export const Close = (props) => <button {...props}><i className="icon-close" /></button>;
export const Plain = ({ id, icon }) => <button id={id}>{icon}</button>;
export const Photo = memo(function Photo({ id, src, text }) { return <img id={id} src={src} alt={text} />; });
export const Card = ({ id, src }) => <img id={id} src={src} />;
export const Field = forwardRef(({ id, label }, ref) => <label>{label}<input id={id} ref={ref} /></label>);
export function Stop(props) { const { id, order = 3 } = props; return <a id={id} href="/" tabIndex={order}>Stop</a>; }
export const List = ({ text, render }) => render(text);
export const Gallery = ({ text }) => <List render={(text) => <img id="shadowed" src="/1.png" alt={text} />} />;
`;

const APP = `import { createRoot } from 'react-dom/client';
import { Button, Card, Close, Field, Gallery, Photo, Plain, Stop, Tool } from './parts';
createRoot(document.getElementById('root')).render(<>
  <Button>Pay</Button>
  <Button id="spread"><i className="icon-search" /></Button>
  <Tool id="twice"><i className="icon-trash" /></Tool>
  <Close id="fixed-content" />
  <Plain id="no-way" icon={<i className="icon-menu" />} />
  <Photo src="/south-pier.png" text="South pier" />
  <Photo id="prop" src="/north-pier.png" />
  <Card id="never-named" src="/ferry.png" />
  <Field id="label" />
  <Stop id="given" order={2} />
  <Stop id="default" />
  <Gallery text="Boats" />
</>);
`;

const LINES = {
  spread: 'app.jsx:5',
  twice: 'app.jsx:6',
  'fixed-content': 'parts.jsx:4',
  'no-way': 'parts.jsx:5',
  prop: 'app.jsx:10',
  'never-named': 'parts.jsx:7',
  label: 'app.jsx:12',
  given: 'app.jsx:13',
  default: 'parts.jsx:9',
  shadowed: 'parts.jsx:11',
};

const rules = ['button-name', 'image-name', 'field-name', 'tabindex-not-positive'];
const options = { offline: true, probes: 'none', timeout: 60_000, rules, browser: sharedBrowser };

async function serve(files, { major = 19, isProduction = false } = {}) {
  const root = folderWith(files);
  installReact(root, major);
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['app.jsx'],
    bundle: true,
    write: false,
    jsx: 'automatic',
    ...(isProduction ? { minify: true } : { jsxDev: true, sourcemap: 'inline' }),
  });
  const server = await startServer({
    '/': pageOf('<div id="root"></div><script src="/main.js"></script>'),
    '/main.js': respond(outputFiles[0].text, { 'content-type': 'text/javascript' }),
  });
  onTestFinished(() => server.close());
  return { root, url: `${server.origin}/` };
}

const placeOf = ({ source, sourceFile }) =>
  (source ? `${source.file}:${source.line}` : sourceFile)?.replace(/.*[/\\]/, '');
const linesIn = ({ findings }) => Object.fromEntries(findings.map((each) => [each.selector.slice(1), placeOf(each)]));

test.each([18, 19])('with React %i, a fault is at the use or in the component, and is fixed there', async (major) => {
  const { root, url } = await serve({ 'app.jsx': APP, 'parts.jsx': PARTS }, { major });
  const { pages } = await fix(url, { ...options, root, suggestions: true });
  expect(linesIn(pages[0])).toEqual(LINES);
  const app = readFileSync(join(root, 'app.jsx'), 'utf8');
  expect(app).toContain('<Button id="spread" aria-label="Search">');
  expect(app).toContain('<Tool id="twice" aria-label="Delete">');
  expect(app).toContain('<Photo id="prop" src="/north-pier.png" text="North pier" />');
  expect(readFileSync(join(root, 'parts.jsx'), 'utf8')).toBe(PARTS);
});

test('checkPage() gives the same lines', async () => {
  const { root, url } = await serve({ 'app.jsx': APP, 'parts.jsx': PARTS });
  const page = await (await sharedBrowser()).newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
  for (const given of [{ root }, {}])
    expect(linesIn(await checkPage(page, { rules, probes: 'none', ...given }))).toEqual(LINES);
});

test('without React’s records, a string that the project has once gives the line or the file', async () => {
  const files = {
    'app.jsx': `import { createRoot } from 'react-dom/client';
import { Photo } from './photo';
const id = (name) => name.toLowerCase();
createRoot(document.getElementById('root')).render(<>
  <img id={id('ONCE')} src="/once.png" />
  <img id={id('TWIN')} src="/twin.png" />
  {window.isLate && <img id={id('OTHER')} src="/twin.png" />}
  {window.isLate && <img id={id('OTHER')} src="/passed.png" />}
  <Photo id={id('PASSED')} src="/passed.png" />
  {window.isLate && <img id={id('OTHER')} src="/elsewhere.png" />}
  <Photo id={id('ELSEWHERE')} />
</>);`,
    'photo.jsx': `export const Photo = ({ id, src = '/elsewhere.png' }) => <img id={id} src={src} />;`,
  };
  const { root, url } = await serve(files, { isProduction: true });
  const { pages } = await check(url, { ...options, root });
  expect(linesIn(pages[0])).toStrictEqual({
    once: 'app.jsx:5',
    twin: 'app.jsx',
    passed: undefined,
    elsewhere: undefined,
  });
});

test('a page of Next.js is checked once it has been hydrated', async () => {
  // A worker's timer stands for the socket, as neither shows among the page's requests and timers.
  const server = await startServer({
    '/': pageOf(`<p>Fares</p><script>
      self.__next_f = [];
      new Worker(URL.createObjectURL(new Blob(['setTimeout(() => postMessage(0), 600)']))).onmessage = () => {
        document.body.__reactFiber$1 = {};
        document.body.append(document.createElement('button'));
      };
    </script>`),
  });
  onTestFinished(() => server.close());
  const { pages } = await check(server.origin, options);
  expect(pages[0].findings.map(({ rule }) => rule)).toEqual(['button-name']);
});
