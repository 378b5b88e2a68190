export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'] };

export const css = `
[role="switch"] { display: flex; align-items: center; gap: 8px; padding: 6px; cursor: pointer }
.track { flex: none; width: 44px; padding: 3px; border-radius: 12px; background: #666 }
.thumb { width: 18px; height: 18px; border-radius: 50%; background: #fff; transition: margin 100ms }
:on > .track { background: #123f7a }
:on > .track > .thumb { margin-left: 20px }
`;

export function mount(kit) {
  const switches = kit.labels
    .slice(2)
    .map((label) =>
      kit.div(
        { role: 'switch', tabindex: 0 },
        kit.div({ class: 'track' }, kit.div({ class: 'thumb' })),
        `${label} news`,
      ),
    );
  kit.root.append(kit.div({ class: kit.layout }, ...switches));
  for (const [index, control] of switches.entries()) {
    const toggle = kit.toggler(control, 'aria-checked', index === 1);
    const toggleSoon = () => kit.soon(toggle);
    kit.listen(control, 'click', toggleSoon);
    kit.keys(control, { ' ': toggleSoon, ...kit.optional({ Enter: toggleSoon }) });
  }
}
