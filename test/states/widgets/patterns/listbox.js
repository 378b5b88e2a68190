export const faults = {
  'keys-ignored': ['2.1.1'],
  'state-stale': ['4.1.2'],
  'focus-unmoved': ['2.1.1', '2.4.3', '4.1.2'],
  'active-untold': ['4.1.2', '1.3.1'],
};

export function mount(kit) {
  const title = kit.element('h2', {}, kit.label);
  const options = kit.labels.map((label) => kit.div({ role: 'option', class: 'item' }, label));
  const listbox = kit.div(
    { role: 'listbox', class: `box ${kit.layout}`, 'aria-labelledby': title.id, 'aria-orientation': kit.orientation },
    ...options,
  );
  const select = (option) => kit.soon(() => kit.choose(options, 'aria-selected', option));
  const active = kit.cursor(listbox, options, { onArrow: kit.variation.manual ? undefined : select });
  const byFirstLetter = options.map((option) => [option.textContent[0].toLowerCase(), () => active.arrowTo(option)]);

  kit.root.append(title, listbox);
  kit.choose(options, 'aria-selected', options[0]);
  kit.keys(listbox, active.arrows(kit.variation.vertical));
  if (!kit.fault) kit.keys(listbox, kit.optional(Object.fromEntries(byFirstLetter)));
  kit.onActivate(listbox, options, active, select);
}
