export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'] };

export function mount(kit) {
  const buttons = kit.labels.slice(3).map((label) => kit.button(`Pin ${label}`));
  kit.root.append(kit.div({ class: kit.layout }, ...buttons));
  for (const [index, button] of buttons.entries())
    kit.onPress(button, kit.toggler(button, 'aria-pressed', index === 1));
}
