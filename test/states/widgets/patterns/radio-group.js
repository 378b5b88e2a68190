export const faults = {
  'keys-ignored': ['2.1.1'],
  'state-stale': ['4.1.2'],
  'focus-unmoved': ['2.1.1', '2.4.3', '4.1.2'],
};

export const css = `
[role="radio"] { display: flex; align-items: center; gap: 8px; padding: 6px; cursor: pointer }
[role="radio"]::before { content: ""; width: 20px; height: 20px; border: 2px solid #333; border-radius: 50% }
[role="radio"]:on::before { background: #123f7a; box-shadow: inset 0 0 0 3px #fff }
`;

export function mount(kit) {
  const title = kit.element('h2', {}, kit.label);
  const radios = kit.labels.map((label) => kit.div({ role: 'radio' }, label));
  const group = kit.div({ role: 'radiogroup', class: kit.layout, 'aria-labelledby': title.id }, ...radios);
  const check = (radio) => kit.soon(() => kit.choose(radios, 'aria-checked', radio));
  const active = kit.cursor(group, radios, { onArrow: check });
  const { vertical } = kit.variation;

  kit.root.append(title, group);
  kit.choose(radios, 'aria-checked', radios[0]);
  kit.keys(group, { ...active.arrows(vertical), ...kit.optional(active.arrows(!vertical)) });
  kit.onActivate(group, radios, active, check);
}
