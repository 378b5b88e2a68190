export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'] };

export function mount(kit) {
  const [previous, next] = ['Previous slide', 'Next slide'].map((name) => kit.button(name));
  const pickers = kit.labels.map((_, index) =>
    kit.div({ role: 'tab', class: 'button', 'aria-label': `Slide ${index + 1}` }, `${index + 1}`),
  );
  const list = kit.div({ role: 'tablist', class: 'row', 'aria-label': 'Slides' }, ...pickers);
  const slides = kit.labels.map((label, index) =>
    kit.div(
      { role: 'tabpanel', class: 'box panel', 'aria-label': `${index + 1} of ${kit.labels.length}` },
      kit.element('h2', {}, label),
      `Here is what you need to know about ${label}.`,
    ),
  );
  const active = kit.cursor(list, pickers, { virtual: false, onArrow: turnTo });

  function turnTo(chosen) {
    active.moveTo(chosen, false);
    kit.choose(pickers, 'aria-selected', chosen);
    for (const [index, picker] of pickers.entries()) kit.show(slides[index], picker === chosen, picker);
  }

  kit.root.append(
    kit.div(
      { role: 'region', 'aria-roledescription': 'carousel', 'aria-label': kit.label },
      kit.div({ class: 'row' }, previous, next),
      list,
      kit.div({ 'aria-live': 'polite' }, ...slides),
    ),
  );
  turnTo(pickers[0]);
  kit.onPress(previous, () => turnTo(kit.neighbour(pickers, active.item, -1, true)));
  kit.onPress(next, () => turnTo(kit.neighbour(pickers, active.item, 1, true)));
  kit.keys(list, active.arrows(false));
  kit.onActivate(list, pickers, active, turnTo);
}
