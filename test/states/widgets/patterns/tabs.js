export const faults = {
  'keys-ignored': ['2.1.1'],
  'state-stale': ['4.1.2'],
  'focus-unmoved': ['2.1.1', '2.4.3', '4.1.2'],
};

export function mount(kit) {
  const tabs = kit.labels.map((label) => kit.div({ role: 'tab', class: 'button' }, label));
  const list = kit.div(
    { role: 'tablist', class: kit.layout, 'aria-label': kit.label, 'aria-orientation': kit.orientation },
    ...tabs,
  );
  const panels = tabs.map((tab) =>
    kit.div(
      { role: 'tabpanel', class: 'panel', tabindex: 0, 'aria-labelledby': tab.id },
      `Here is what you need to know about ${tab.textContent}.`,
    ),
  );

  function select(chosen) {
    kit.choose(tabs, 'aria-selected', chosen);
    for (const [index, tab] of tabs.entries()) kit.show(panels[index], tab === chosen, tab);
  }

  const selectSoon = (tab) => kit.soon(() => select(tab));
  const active = kit.cursor(list, tabs, { virtual: false, onArrow: kit.variation.manual ? undefined : selectSoon });
  kit.root.append(list, ...panels);
  select(tabs[0]);
  kit.keys(list, active.arrows(kit.variation.vertical));
  kit.onActivate(list, tabs, active, selectSoon);
}
