import { createKit } from './kit.js';
import * as accordion from './patterns/accordion.js';
import * as carousel from './patterns/carousel.js';
import * as checkbox from './patterns/checkbox.js';
import * as combobox from './patterns/combobox.js';
import * as dialog from './patterns/dialog.js';
import * as disclosure from './patterns/disclosure.js';
import * as grid from './patterns/grid.js';
import * as listbox from './patterns/listbox.js';
import * as menuBar from './patterns/menu-bar.js';
import * as menuButton from './patterns/menu-button.js';
import * as radioGroup from './patterns/radio-group.js';
import * as slider from './patterns/slider.js';
import * as spinButton from './patterns/spin-button.js';
import * as onOffSwitch from './patterns/switch.js';
import * as tabs from './patterns/tabs.js';
import * as toggleButton from './patterns/toggle-button.js';
import * as toolbar from './patterns/toolbar.js';
import * as tooltip from './patterns/tooltip.js';
import * as tree from './patterns/tree.js';
import { styleSheet } from './styles.js';
import { variationOf } from './variation.js';

export { variationOf };

/** Each has `faults`, perhaps `css`, and `mount`, which runs in the page and so may use nothing but its argument. */
const WIDGETS = {
  accordion,
  disclosure,
  tabs,
  dialog,
  'menu-button': menuButton,
  'menu-bar': menuBar,
  toolbar,
  listbox,
  combobox,
  'radio-group': radioGroup,
  checkbox,
  switch: onOffSwitch,
  'toggle-button': toggleButton,
  slider,
  'spin-button': spinButton,
  tree,
  grid,
  tooltip,
  carousel,
};

export const PATTERNS = Object.keys(WIDGETS);

/** Every way to break a widget. A checker should fail at least one of `criteria`. */
export const BROKEN_WIDGETS = PATTERNS.flatMap((pattern) =>
  Object.entries(WIDGETS[pattern].faults).map(([fault, criteria]) => ({ pattern, fault, criteria })),
);

/** A whole document with one widget, which works unless a fault is given. */
export function widgetPage({ pattern, fault, seed = 0 }) {
  const widget = WIDGETS[pattern];
  if (!widget) throw new Error(`There is no pattern "${pattern}".`);
  if (fault && !widget.faults[fault]) throw new Error(`The pattern "${pattern}" has no fault "${fault}".`);
  const variation = variationOf({ pattern, fault, seed });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${variation.topic.title}</title>
<style>${styleSheet(widget.css, variation.styling)}</style>
</head>
<body>
<main>
<h1>${variation.topic.title}</h1>
<p>Read <a href="#notes">the notes</a> before you begin.</p>
<div id="widget"></div>
<p id="notes">Nothing is final until you have confirmed it, and you may change your mind at any time before then.</p>
<p>You can go <a href="#widget">back to your choices</a> or <a href="#notes">read the notes again</a>.</p>
</main>
<script>
(${widget.mount})((${createKit})(${JSON.stringify(variation)}, ${JSON.stringify(fault ?? null)}));
</script>
</body>
</html>`;
}
