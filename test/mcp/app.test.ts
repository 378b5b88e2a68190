import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../harness/files.js';
import { linkPackages } from '../harness/packed-app.js';
import { NOTHING, outcomeOf, startAgent } from './agent.js';

const APP = `import { useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const dialog = useRef();
  const [isOpen, setOpen] = useState(false);
  return (
    <main>
      <h1>Island Ferries</h1>
      <button type="button" onClick={() => { setOpen(true); dialog.current.showModal(); }}>Book</button>
      <dialog ref={dialog} aria-label="Booking" onClose={() => setOpen(false)}>
        <button type="button" onClick={() => dialog.current.close()}>Close</button>
        {isOpen && (
          <>
            <input name="passenger" />
            <img className="boat" src="data:," width="40" height="40" />
            <p className="terms">No refunds in a gale.</p>
          </>
        )}
      </dialog>
    </main>
  );
}

createRoot(document.getElementById('root')).render(<App />);
`;

test('an agent mends a dialog of a React app by check, edit and recheck', { timeout: 400_000 }, async () => {
  const root = folderWith({
    'index.html': `<!doctype html><html lang="en"><title>Island Ferries</title><link rel="stylesheet" href="/site.css"><div id="root"></div><script type="module" src="/main.jsx"></script>`,
    'site.css':
      'button, input, a { display: inline-block; min-width: 28px; min-height: 28px; margin: 4px }\n.terms {\n  color: #aaa;\n}\n',
    'main.jsx': APP,
  });
  linkPackages(root, ['react', 'react-dom']);
  const optimizeDeps = { include: ['react', 'react/jsx-dev-runtime', 'react-dom/client'] };
  const server = { host: '127.0.0.1', port: 0 };
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [react()],
    server,
    optimizeDeps,
  });
  onTestFinished(() => vite.close());
  const target = `http://127.0.0.1:${(await vite.listen()).httpServer.address().port}/`;
  const { call, close } = await startAgent(root);
  onTestFinished(close);
  const read = (name) => readFileSync(join(root, name), 'utf8');
  async function edit(from, to) {
    writeFileSync(join(root, 'main.jsx'), read('main.jsx').replace(from, to));
    vite.moduleGraph.invalidateAll();
  }

  const plain = await call('check', { target });
  expect(plain.text).toContain('1 control may open more');

  const progress = [];
  const { text, data } = await call(
    'check',
    { target, probes: 'all' },
    { onprogress: ({ message }) => progress.push(message) },
  );
  expect(
    data.findings.map(({ rule, source }) => `${rule} ${source.file}:${source.line}`),
    text,
  ).toEqual(['field-name main.jsx:15', 'image-name main.jsx:16', 'text-contrast site.css:3']);
  expect(text).toContain('to see it: Click the button «Book»');
  expect(progress.join()).toContain('1 state besides');

  await edit(
    '<input name="passenger" />',
    '<label>\n Passenger <input name="passenger" />\n</label>\n<a href="/help" />',
  );
  await edit(/<img .*/, '');
  const second = await call('recheck');
  expect(outcomeOf(second.data), second.text).toEqual({
    mended: ['field-name'],
    introduced: ['link-name'],
    remaining: ['text-contrast'],
    unproven: ['image-name removed'],
  });
  expect(second.data.introduced[0].source).toMatchObject({ file: 'main.jsx', line: 18 });

  await edit('<a href="/help" />', '<a href="/help">Help with booking</a>');
  const before = read('site.css');
  expect((await call('fix', { suggestions: true })).data.patch).toContain('+  color: #767676;');
  expect(read('site.css')).toBe(before);
  await call('fix', { suggestions: true, write: true });
  vite.moduleGraph.invalidateAll();
  expect(outcomeOf((await call('recheck')).data)).toEqual({ ...NOTHING, mended: ['link-name', 'text-contrast'] });
});
