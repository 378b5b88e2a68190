import type { CssCheck } from './check.js';
import { errorChecks } from './errors.js';
import { warningChecks } from './warnings.js';

interface Look {
  kind: 'error' | 'warning';
  label: string;
  /** Each kind has its own, so that an element can show both, from one sheet or from two. */
  pseudo: string;
  line: string;
  colours: { outline: string; background: string; text: string };
}

const errorLook: Look = {
  kind: 'error',
  label: 'Error',
  pseudo: '::after',
  line: 'solid',
  colours: { outline: '#e0002a', background: '#b00020', text: '#fff' },
};
const warningLook: Look = {
  kind: 'warning',
  label: 'Warning',
  pseudo: '::before',
  line: 'dashed',
  colours: { outline: '#b36b00', background: '#ffd666', text: '#1b1f24' },
};

/** In ASCII, as a page may have any encoding, and with no `<`, as the sheet may be put in a `style` element. */
const escaped = (text: string): string =>
  text.replace(/["<\\]|[^ -~]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);

function rule(selectors: string[], declarations: Record<string, string>): string {
  const lines = Object.entries(declarations).map(
    ([name, value]) => `  ${name}: ${value}${name.startsWith('--') ? '' : ' !important'};\n`,
  );
  return `${selectors.join(',\n')} {\n${lines.join('')}}\n`;
}

/** The offenders, and the elements that show their message. */
function selectorsOf({ selector, replaced, unlessPageHas: unless }: CssCheck): {
  offenders: string[];
  bearers: string[];
} {
  const cases =
    replaced && unless
      ? [
          ['', `${replaced}:not(${unless.exempt})`],
          [`:root:not(:has(${unless.selector})) `, replaced],
        ]
      : replaced
        ? [['', replaced]]
        : [];
  const own = selector ? [`:is(${selector})`] : [];
  return {
    offenders: [...own, ...cases.map(([page, offender]) => `${page}:is(${offender})`)],
    bearers: [...own, ...cases.map(([page, offender]) => `${page}:has(>:is(${offender}))`)],
  };
}

/** Each check puts its line in a custom property, and one `content` joins them, so an element can show several. */
function sheetOf(checks: readonly CssCheck[], { kind, label, pseudo, line, colours }: Look): string {
  const themed = (part: keyof Look['colours']): string => `var(--curbcut-${kind}-${part}, ${colours[part]})`;
  const found = checks.map((check) => ({ ...check, ...selectorsOf(check) }));
  const bearers = found.flatMap((check) => check.bearers);
  const messages = found.map(({ code, message, bearers }) =>
    rule(
      bearers.map((bearer) => bearer + pseudo),
      { [`--curbcut-${code}`]: `"${label} ${code}: ${escaped(message)}\\a "` },
    ),
  );
  // The ids match nothing. They give these rules more weight than the page's own.
  const anyOf = (selectors: string[]): string => `:is(\n  ${selectors.join(',\n  ')},\n  #curbcut#curbcut#curbcut\n)`;
  const outline = rule([anyOf(found.flatMap(({ offenders }) => offenders))], {
    outline: `3px ${line} ${themed('outline')}`,
    'outline-offset': '1px',
  });
  const box = rule([anyOf(bearers) + pseudo], {
    all: 'initial',
    // CSS Generated Content §1.2: the empty text after the slash keeps the message out of accessible names.
    content: `${checks.map(({ code }) => `var(--curbcut-${code},)`).join(' ')} / ""`,
    // An inline block is the only box in the flow that takes no underline from its parent.
    display: 'inline-block',
    'box-sizing': 'border-box',
    'max-width': 'min(100vw - 48px, 640px)',
    'min-width': 'min(220px, 90vw)',
    margin: '5px',
    padding: '3px 8px',
    border: `1px ${line} ${themed('text')}`,
    'border-radius': '4px',
    background: themed('background'),
    color: themed('text'),
    font: 'var(--curbcut-font, 500 13px/1.4 system-ui, sans-serif)',
    direction: 'ltr',
    'unicode-bidi': 'isolate',
    'vertical-align': 'middle',
    'white-space': 'pre-line',
    visibility: 'inherit',
    'grid-column': '1 / -1',
  });
  // What is wrong with the page as a whole stays in view.
  const ofPage = rule([`html${anyOf(['*'])}${pseudo}`], {
    position: 'fixed',
    [pseudo === '::after' ? 'bottom' : 'top']: '0',
    left: '0',
    'z-index': '2147483647',
    'pointer-events': 'none',
  });
  return [outline, box, ofPage, ...messages].join('\n');
}

export const errorsSheet = (): string => sheetOf(errorChecks, errorLook);
export const warningsSheet = (): string => sheetOf(warningChecks, warningLook);
/** Errors come last, so that their outline wins on an element that has both. */
export const debugSheet = (): string => `${warningsSheet()}\n${errorsSheet()}`;
