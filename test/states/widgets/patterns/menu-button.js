export const faults = {
  'keys-ignored': ['2.1.1'],
  'state-stale': ['4.1.2'],
  'focus-unmoved': ['2.1.1', '2.4.3'],
  'active-untold': ['4.1.2', '1.3.1'],
};

export function mount(kit) {
  const button = kit.button(kit.label);
  kit.root.append(button);
  const say = kit.statusLine();
  const menu = kit.menu(button, kit.labels, (name) => say(`You chose ${name}.`));
  kit.onPress(button, menu.toggle, kit.variation.lateFault);
  kit.keys(button, { Escape: menu.close, ...kit.optional({ ArrowDown: menu.open, ArrowUp: () => menu.open(-1) }) });
}
