import fc from 'fast-check';

const TOPICS = [
  { title: 'Plan a crossing', label: 'Ports', items: ['Oban', 'Mallaig', 'Uig', 'Tarbert', 'Barra', 'Coll'] },
  { title: 'Order a fruit box', label: 'Fruit', items: ['Apples', 'Pears', 'Figs', 'Limes', 'Dates', 'Melons'] },
  { title: 'Join a class', label: 'Classes', items: ['Pottery', 'Chess', 'Drawing', 'Tennis', 'Yoga', 'Baking'] },
  { title: 'Choose a timber', label: 'Timbers', items: ['Oak', 'Larch', 'Birch', 'Pine', 'Walnut', 'Elm'] },
];

const VARIATION = fc.record({
  topic: fc.constantFrom(...TOPICS),
  // With four or more, some item is neither an end nor the first one's neighbour.
  count: fc.integer({ min: 4, max: 6 }),
  vertical: fc.boolean(),
  activeDescendant: fc.boolean(),
  manual: fc.boolean(),
  wraps: fc.boolean(),
  unmounts: fc.boolean(),
  portal: fc.boolean(),
  delegated: fc.boolean(),
  delay: fc.constantFrom(0, 0, 30, 100),
  fades: fc.boolean(),
  optionalKeys: fc.boolean(),
  styling: fc.constantFrom('class', 'data', 'aria'),
  // An accordion with one open section at most, a dialog with an inert page behind it, a combobox with a text field.
  exclusive: fc.boolean(),
  inert: fc.boolean(),
  editable: fc.boolean(),
  // Where a pop-up can break in two places, its opener is spared and the fault comes later.
  lateFault: fc.boolean(),
});

/** Under these, the fault would be harmless or would not show. */
function required(pattern, fault, variation) {
  // A style that follows a stale attribute would leave the screen unchanged too.
  if (fault === 'state-stale' && variation.styling === 'aria') return { styling: 'class' };
  // A selection that follows the highlight would give the highlight away.
  if (fault === 'active-untold') return { manual: true };
  // Tab alone leads into a dialog that follows its opener, or that is all there is to reach.
  if (fault === 'focus-unmoved') return { manual: false, activeDescendant: false, portal: true, inert: false };
  // A value could still be typed in full.
  if (fault === 'keys-ignored' && pattern === 'combobox') return { editable: false };
  return {};
}

/** The harmless ways in which one page differs from another. */
export function variationOf({ pattern, fault, seed = 0 }) {
  const mixed = [...`${seed} ${pattern}`].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 1);
  const [variation] = fc.sample(VARIATION, { seed: mixed, numRuns: 1, unbiased: true });
  return { ...variation, ...required(pattern, fault, variation) };
}
