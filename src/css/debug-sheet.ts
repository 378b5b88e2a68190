import type { CssCheck } from './check.js';
import { errorChecks } from './errors.js';
import { REPLACED } from './selectors.js';
import { declarations, important, quoted, rule } from './syntax.js';
import { AT_BEARER, CORNER, forTag, OPEN, POINTED, TAG_BOX } from './tag-box.js';
import { warningChecks } from './warnings.js';

interface Marking {
  kind: 'error' | 'warning';
  label: string;
  line: string;
  colours: { outline: string; background: string; text: string };
  /** Ids that match nothing. They give a rule more weight than the page's own, and an error more than a warning. */
  weight: string;
}

const errorMarking: Marking = {
  kind: 'error',
  label: 'Error',
  line: 'solid',
  colours: { outline: '#e0002a', background: '#b00020', text: '#fff' },
  weight: '#curbcut'.repeat(4),
};
const warningMarking: Marking = {
  kind: 'warning',
  label: 'Warning',
  line: 'dashed',
  colours: { outline: '#b36b00', background: '#ffd666', text: '#1b1f24' },
  weight: '#curbcut'.repeat(3),
};

/** Of one check: the offenders that bear their own tag, those that take no pseudo-element, and the parents of those. */
interface Selectors {
  own: string[];
  replaced: string[];
  parents: string[];
}

function selectorsOf({ selector, replaced, unlessPageHas: unless }: CssCheck): Selectors {
  const own = selector ? [selector] : [];
  if (!replaced) return { own, replaced: [], parents: [] };
  const cases = unless
    ? [
        { page: '', offender: `${replaced}:not(${unless.exempt})` },
        { page: `:root:not(:has(${unless.selector})) `, offender: replaced },
      ]
    : [{ page: '', offender: replaced }];
  return {
    own,
    replaced: cases.map(({ page, offender }) => `${page}:is(${offender})`),
    parents: cases.map(({ page, offender }) => `${page}:has(>:is(${offender}))`),
  };
}

/** A picture of a code, which the corner of a border image draws just above its element. */
function codeImage(code: string, { colours }: Marking): string {
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' width='40' height='13'><rect width='40' height='13' rx='3' fill='${colours.background}'/><text x='2' y='10' textLength='36' font-family='sans-serif' font-size='10' font-weight='700' fill='${colours.text}'>${code}</text></svg>`;
  return `url("data:image/svg+xml,${svg.replace(/[<>#]/g, encodeURIComponent)}")`;
}

function rulesOfCheck(check: CssCheck, marking: Marking): string[] {
  const { code, message } = check;
  const { own, replaced, parents } = selectorsOf(check);
  const texts = forTag({
    [`--curbcut-code-${code}`]: quoted(`${code}\n`),
    [`--curbcut-message-${code}`]: quoted(`${marking.label} ${code}: ${message}\n`),
  });
  const image = declarations({ '--curbcut-code-image': codeImage(code, marking) });
  return [
    rule(`:is(${[...own, ...parents].join()})`, texts),
    ...(replaced.length > 0 ? [rule(`:is(${[...replaced, marking.weight].join()})`, image)] : []),
  ];
}

function sheetOf(checks: readonly CssCheck[], marking: Marking): string {
  const { kind, line, colours, weight } = marking;
  const themed = (part: keyof Marking['colours']): string => `var(--curbcut-${kind}-${part}, ${colours[part]})`;
  const anyOf = (...parts: (keyof Selectors)[]): string => {
    const selectors = checks.map(selectorsOf).flatMap((found) => parts.flatMap((part) => found[part]));
    return `:is(\n  ${[...selectors, weight].join(',\n  ')}\n)`;
  };
  // Inside the box, no ancestor's `overflow` cuts it off.
  const outline = important({ outline: `2px ${line} ${themed('outline')}`, 'outline-offset': '-1px' });

  const bearers = rule(
    anyOf('own', 'parents'),
    forTag({ '--curbcut-line': line, '--curbcut-background': themed('background'), '--curbcut-text': themed('text') }),
    TAG_BOX,
  );
  const own = rule(
    anyOf('own'),
    outline,
    forTag(AT_BEARER),
    forTag(OPEN, `&:is(:root,${POINTED})`),
    // A message shares its element's opacity.
    rule(`&${POINTED}:not(:root)`, important({ opacity: '1' })),
    // What is wrong with the page as a whole stays in view.
    rule(
      '&:root::before',
      important({ 'position-anchor': '--curbcut-none', 'position-area': 'none', inset: 'auto 4px 4px auto' }),
    ),
  );
  const replaced = rule(
    anyOf('replaced'),
    outline,
    // Of several anchors with one name the last counts, which is then the one that has the pointer or the focus.
    declarations({ 'anchor-name': '--curbcut-offender' }),
    rule('&:is(:hover,:focus-visible) ~ &', declarations({ 'anchor-name': 'none' })),
    // A parent has only one tag, so the offenders before its last draw their own code.
    rule(
      `&:has(~ ${REPLACED})`,
      important({ 'border-image': 'var(--curbcut-code-image) 13 0 0 40 / 13px 0 0 40px / 13px 40px 0 0' }),
    ),
  );
  const parents = rule(
    anyOf('parents'),
    declarations({ 'anchor-scope': '--curbcut-offender' }),
    forTag(OPEN, `&:has(>${REPLACED}:is(:hover,:focus-visible))`),
    // A frame or a disabled field may keep the pointer to itself, and a label may cover its field.
    forTag(OPEN, '&:not(body):hover:not(:has(>:not(label):hover))'),
  );
  return `${[CORNER, bearers, own, replaced, parents, ...checks.flatMap((check) => rulesOfCheck(check, marking))].join('\n\n')}\n`;
}

export const errorsSheet = (): string => sheetOf(errorChecks, errorMarking);
export const warningsSheet = (): string => sheetOf(warningChecks, warningMarking);
export const debugSheet = (): string => `${warningsSheet()}\n${errorsSheet()}`;
