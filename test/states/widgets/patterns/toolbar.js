export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'], 'active-untold': ['4.1.2', '1.3.1'] };

export function mount(kit) {
  const buttons = kit.labels.map((label) => kit.button(label, { tabindex: undefined }));
  const toolbar = kit.div(
    { role: 'toolbar', class: kit.layout, 'aria-label': `${kit.label} to show`, 'aria-orientation': kit.orientation },
    ...buttons,
  );
  const toggles = new Map(buttons.map((button) => [button, kit.toggler(button, 'aria-pressed')]));
  const active = kit.cursor(toolbar, buttons);
  kit.root.append(toolbar);
  kit.keys(toolbar, active.arrows(kit.variation.vertical));
  kit.onActivate(toolbar, buttons, active, (button) => kit.soon(toggles.get(button)));
}
