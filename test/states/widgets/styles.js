/** What `:on` stands for in a style sheet: an element that is selected, checked, pressed or expanded. */
const ON = {
  class: '.on',
  data: '[data-state="on"]',
  aria: ':is([aria-selected="true"], [aria-checked="true"], [aria-pressed="true"], [aria-expanded="true"])',
};

const SHARED = `
* { box-sizing: border-box }
[hidden] { display: none !important }
body { margin: 0; font: 16px/1.5 sans-serif; color: #1b1b1b; background: #fff }
main { max-width: 40rem; padding: 16px }
h2 { margin: 8px 0; font-size: 1.1rem }
a { color: #0b4a9e }
:focus-visible { outline: 3px solid #b34700; outline-offset: 1px }
.highlights :focus-visible { outline: none }
.highlights:focus-within .active, .suggestions .active { outline: 3px solid #b34700; outline-offset: 1px }
.row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; padding: 6px }
.column { display: flex; flex-direction: column; gap: 8px; max-width: 16rem; padding: 6px }
.button, .item { min-width: 44px; padding: 6px 12px; cursor: pointer; user-select: none }
.button { display: inline-block; border: 1px solid #555; border-radius: 4px; background: #f3f3f3 }
.button:on, .item:on { color: #fff; background: #123f7a }
.box, .popup { border: 1px solid #555; background: #fff }
.popup { position: absolute; z-index: 1; width: 11rem }
.panel { padding: 8px }
.fades { animation: fade 120ms }
@keyframes fade { from { opacity: 0 } }
`;

export const styleSheet = (own, styling) => `${SHARED}${own ?? ''}`.replaceAll(':on', ON[styling]);
