import picocolors from 'picocolors';
import { diffLines } from '../pretty-source.js';
import { type Markup, markup } from './markup.js';

const plain = picocolors.createColors(false);

/** Long lines wrap, so a mark on the character takes the place of the frame's row with a caret. */
export function frameView(frame: string): Markup {
  const lines = frame.split(/\r?\n/);
  const isCaret = (line = ''): boolean => /^[ |]+\^$/.test(line);
  const rows = lines.map((line, index) => {
    if (isCaret(line)) return false;
    const [gutter = '', number = ''] = /^[> ] *(\d+) \| ?/.exec(line) ?? [];
    const next = lines[index + 1];
    const column = Math.max(next && isCaret(next) ? next.length - 1 : 0, gutter.length);
    const [word = ''] = /^\S*/.exec(line.slice(column)) ?? [];
    return line.startsWith('>')
      ? markup`<span class="line here"><span>${number} </span><span>${line.slice(gutter.length, column)}<mark>${word}</mark>${line.slice(column + word.length)}</span></span>`
      : markup`<span class="line"><span>${number} </span><span>${line.slice(gutter.length)}</span></span>`;
  });
  return markup`<pre translate="no"><code>${rows}</code></pre>`;
}

export function diffView(diff: string): Markup | false {
  const rows = diffLines(diff, plain).map((line) => {
    if (line.startsWith('+ ')) return markup`<ins class="line"><span>+ </span><span>${line.slice(2)}</span></ins>`;
    if (line.startsWith('- ')) return markup`<del class="line"><span>- </span><span>${line.slice(2)}</span></del>`;
    return markup`<span class="line file">${line}</span>`;
  });
  return rows.length > 0 && markup`<pre translate="no"><code>${rows}</code></pre>`;
}
