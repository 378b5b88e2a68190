// Time and memory must grow no faster than a page does.
import { resolve } from 'node:path';
import { contenders } from './contenders.js';
import { inNewTab, timeOnce } from './first-audit.js';
import { rounded } from './rounds.js';

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');
const nest = (depth, index) =>
  `${'<div><span>Level</span>'.repeat(depth)}<a href="#${index}">End</a>${'</div>'.repeat(depth)}`;

const growingPages = {
  'long table': (count) =>
    `<table><tr><th>Item</th><th>Stock</th><th>Link</th></tr>${times(count, (index) => `<tr><th>Part ${index}</th><td>${index}</td><td><a href="/${index}">Order</a></td></tr>`)}</table>`,
  'long form': (count) =>
    `<form>${times(count, (index) => `<p><label for="f${index}">Field ${index}</label> <input id="f${index}" aria-describedby="h${index}"> <span id="h${index}">Hint</span></p>`)}</form>`,
  // The HTML parser nests no deeper than 512.
  'deep nesting': (count) => times(20, (index) => nest(count / 20, index)),
  'many findings': (count) =>
    times(
      count,
      (index) => `<div><img src="data:,${index}"><button></button><p style="color: #aaa">Faint ${index}</p></div>`,
    ),
};

const bytesIn = ({ selfSize, children }) => children.reduce((sum, child) => sum + bytesIn(child), selfSize);

/** All that the audit allocates, whether it is freed or not. The peak would depend on when garbage is collected. */
const megabytesOf = (context, url, { script, run }) =>
  inNewTab(context, url, script, async (page) => {
    const session = await context.newCDPSession(page);
    await session.send('HeapProfiler.startSampling', {
      samplingInterval: 16_384,
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    });
    await page.evaluate(`${run}.then(() => {})`);
    return bytesIn((await session.send('HeapProfiler.stopSampling')).profile.head) / 1e6;
  });

export async function growthTable({ context, server, medians, isWanted }) {
  const table = {};
  for (const [name, bodyOf] of Object.entries(growingPages).filter(([name]) => isWanted(`growth, ${name}`))) {
    const [jobs, megabytes] = [[], []];
    for (const count of [1000, 10_000]) {
      const markup = `<!doctype html><html lang="en"><title>Growing page</title><main>${bodyOf(count)}</main>`;
      const { url } = await server.serve({ markup, type: 'text/html' }, resolve(`${name} ${count}.html`), resolve('.'));
      jobs.push(() => timeOnce(context, url, contenders.Curbcut));
      megabytes.push(await megabytesOf(context, url, contenders.Curbcut));
    }
    const [small, large] = await medians(jobs);
    table[name] = {
      elements: `${small.elements} → ${large.elements}`,
      'large ms': rounded(large.time),
      'time, large ÷ small': rounded(large.time / small.time),
      'large MB': rounded(megabytes[1]),
      'memory, large ÷ small': rounded(megabytes[1] / megabytes[0]),
    };
  }
  return table;
}
