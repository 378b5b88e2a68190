import { cssChecks } from './checks.js';
import { CONTROL, HEADING, REPLACED } from './selectors.js';
import { declarations, important, rule } from './syntax.js';

// A tag is the pseudo-element that shows an offender's codes, and its messages while it has the pointer or the focus.

// A tag takes the place of the page's own pseudo-element, and CSS can't tell whether there is one. So it goes by habit.
const OFTEN_HAS_BEFORE = 'i,q,label,.fa,.bi,[class*=fa-],[class*=icon],[class*=mdi-],.breadcrumb-item';
const OFTEN_HAS_AFTER = '.dropdown-toggle,.stretched-link,.nav-link,[aria-expanded]';
/** Test tools aim a click at the first box in an inline element, which must not be the tag. */
const INLINE = 'a,abbr,b,code,em,small,span,strong,u';
const TAKES_AFTER = `:is(${OFTEN_HAS_BEFORE},${INLINE}):not(${OFTEN_HAS_AFTER})`;

/** The selector of the tag, in a rule that is nested in its holder's. */
const TAG = `&:not(${TAKES_AFTER})::before, &${TAKES_AFTER}::after`;

/** CSS 2 §17.2.1: in a table or a row, a tag would get a cell of its own, and its spacing. The first cell holds it. */
const HOLDER = `&:not(table,tr), &:is(tr)>:first-child, &:is(table)>:is(thead,tbody):not(:is(thead,tbody)~*)>:first-child>:first-child`;

/** Custom properties for a tag. They do nothing to a pseudo-element of the page's own. */
export const forTag = (values: Record<string, string>, bearer = '&'): string =>
  rule(bearer, rule(HOLDER, rule('&::before, &::after', declarations(values))));

/** Each check sets a custom property, and one `content` joins them, so that a tag can show several. */
function contentOf(part: 'code' | 'message'): string {
  const lines = cssChecks.map(({ code }) => `var(--curbcut-${part}-${code},)`);
  // CSS Generated Content §1.2: the empty text after the slash keeps the tag out of accessible names.
  return `${lines.join(' ')} / ""`;
}

/** An offender that holds the control under the pointer leaves the room to that control's message. */
export const POINTED = `:is(:focus-visible,:hover:is(${CONTROL},${HEADING}),:hover:not(:has(:is(${CONTROL},img,hr,[title],[role=button]):hover)))`;

/** Small controls stand closer than a tag is wide, so every second one has its tag below it. */
const SECOND_IN_ROW = `:is(:is(button,.btn,[role=button]):nth-child(even),:is(.pagination,.navbar-nav:not(.sidebar))>:nth-child(even)>*)`;

/** It starts where its first child does, so its tag goes to the other corner. */
const CONTAINER = `:is(nav,section,article,div,p,li,${HEADING}):has(a,button,u,[title]):not(:has(>${REPLACED}))`;

/** The properties that open a tag. It keeps the corner that it had, and moves only if it would leave the window. */
export const OPEN = {
  '--curbcut-content': contentOf('message'),
  '--curbcut-text-style': 'var(--curbcut-font, 500 13px/1.4 system-ui, sans-serif)',
  '--curbcut-padding': '4px 8px',
  '--curbcut-level': '2147483647',
  '--curbcut-fallbacks': 'flip-block, top span-all, bottom span-all, --curbcut-corner',
  '--curbcut-plain-position': 'fixed',
  '--curbcut-plain-inset': 'auto auto 4px 4px',
};

/** For the tag of an element that is itself an offender. Any other lies at the offender among its children. */
export const AT_BEARER = { '--curbcut-own-anchor': 'auto', '--curbcut-own-margin': '0px' };

/** Where a message goes that fits on no side of its element. */
export const CORNER = rule(
  '@position-try --curbcut-corner',
  declarations({
    'position-anchor': '--curbcut-none',
    'position-area': 'none',
    inset: 'auto auto 4px 4px',
    margin: '0',
  }),
);

const BOX = rule(
  TAG,
  // An important declaration would overrule the fallback positions, so those that place a tag are not.
  declarations({ all: 'initial', inset: 'var(--curbcut-plain-inset, auto)' }),
  important({
    content: `var(--curbcut-content, ${contentOf('code')})`,
    // Out of the flow, it moves nothing.
    position: 'var(--curbcut-plain-position, absolute)',
    // Under the menus, bars and dialogs of most pages.
    'z-index': 'var(--curbcut-level, 999)',
    'box-sizing': 'border-box',
    width: 'max-content',
    'max-width': 'min(100vw - 24px, 380px)',
    padding: 'var(--curbcut-padding, 0 1px)',
    border: '1px var(--curbcut-line) var(--curbcut-text)',
    'border-radius': '3px',
    background: 'var(--curbcut-background)',
    color: 'var(--curbcut-text)',
    font: 'var(--curbcut-text-style, 700 10px/11px system-ui, sans-serif)',
    direction: 'ltr',
    'white-space': 'pre-line',
    visibility: 'inherit',
    'pointer-events': 'var(--curbcut-pointer, none)',
  }),
  // A fixed box escapes `overflow: hidden`, and its anchor keeps it with the element.
  rule(
    '@supports (position-area: top)',
    important({ position: 'fixed' }),
    declarations({
      inset: 'auto',
      'position-anchor': 'var(--curbcut-own-anchor, --curbcut-offender)',
      // The tag of a child that is not displayed has no anchor, and is put out of sight.
      'margin-top': 'var(--curbcut-own-margin, min(0px, anchor-size(height, -999999px)))',
      'position-area': 'var(--curbcut-area, top span-right)',
      'position-try-fallbacks': 'var(--curbcut-fallbacks, none)',
    }),
  ),
);

/** The rules for the tags of all bearers. They are the same in each sheet, so two sheets share one tag. */
export const TAG_BOX = [
  rule(HOLDER, BOX),
  forTag({ '--curbcut-area': 'bottom span-right' }, `&${SECOND_IN_ROW}`),
  forTag({ '--curbcut-area': 'top span-left' }, `&${CONTAINER}`),
  // An empty element may have no size, so its tag takes the pointer for it.
  forTag({ '--curbcut-pointer': 'auto' }, '&:empty'),
].join('\n');
