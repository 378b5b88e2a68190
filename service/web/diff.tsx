import type { ReactElement } from 'react';

const MOST_LINES = 30;

/** Git writes a name that is not plain ASCII in quotes, with its bytes in octal. */
function nameOf(written: string): string {
  const escaped = /^"(.*)"$/.exec(written)?.[1];
  if (escaped === undefined) return written.replace(/^b\/|\t$/g, '');
  const bytes = escaped.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))).replace(/^b\//, '');
}

function filesIn(diff: string): { name: string; lines: string[] }[] {
  const [, ...parts] = diff.split(/^--- (?:"?a\/|\/dev).*\n\+\+\+ ("?b\/.*)\n/m);
  const files = [];
  for (let index = 0; index < parts.length; index += 2) {
    const lines = (parts[index + 1] ?? '').split('\n').filter((line) => /^[-+ ]/.test(line));
    files.push({ name: nameOf(parts[index] ?? ''), lines });
  }
  return files;
}

function Lines({ lines }: { lines: string[] }): ReactElement {
  const indent = Math.min(...lines.map((line) => line.slice(1).search(/\S/)).filter((column) => column >= 0));
  return (
    <pre>
      {lines.slice(0, MOST_LINES).map((line, index) => {
        const Line = line[0] === '+' ? 'ins' : line[0] === '-' ? 'del' : 'span';
        // biome-ignore lint/suspicious/noArrayIndexKey: the lines never change their order.
        return <Line key={index}>{`${line[0]} ${line.slice(1 + indent)}\n`}</Line>;
      })}
      {lines.length > MOST_LINES && '…'}
    </pre>
  );
}

/** One change may touch several files, such as a new style sheet and the page that links to it. */
export function Diff({ diff }: { diff: string }): ReactElement {
  return (
    <>
      {filesIn(diff).map(({ name, lines }) => (
        <figure key={name} className="diff" translate="no">
          <figcaption>{name}</figcaption>
          <Lines lines={lines} />
        </figure>
      ))}
    </>
  );
}
