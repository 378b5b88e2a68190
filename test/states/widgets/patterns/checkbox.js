export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'] };

export const css = `
[role="checkbox"] { display: flex; align-items: center; gap: 8px; padding: 6px; cursor: pointer }
[role="checkbox"]::before { content: ""; width: 20px; height: 20px; border: 2px solid #333 }
[role="checkbox"]:on::before { background: #123f7a; box-shadow: inset 0 0 0 3px #fff }
`;

export function mount(kit) {
  const title = kit.element('h2', {}, kit.label);
  const boxes = kit.labels.map((label) => kit.div({ role: 'checkbox', tabindex: 0 }, label));
  kit.root.append(title, kit.div({ role: 'group', class: kit.layout, 'aria-labelledby': title.id }, ...boxes));
  for (const [index, box] of boxes.entries()) {
    const toggle = kit.toggler(box, 'aria-checked', index === 1);
    kit.listen(box, 'click', () => kit.soon(toggle));
    kit.keys(box, { ' ': () => kit.soon(toggle) });
  }
}
