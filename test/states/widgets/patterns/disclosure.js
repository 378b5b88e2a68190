export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'] };

export function mount(kit) {
  const button = kit.button(`${kit.label} on offer`);
  const panel = kit.div({ class: 'panel' }, `You can choose from ${kit.labels.join(', ')}.`);

  function expand(isExpanded) {
    kit.setState(button, 'aria-expanded', isExpanded);
    kit.show(panel, isExpanded, button);
  }

  kit.root.append(button, panel);
  expand(false);
  kit.onPress(button, () => expand(!kit.isShown(panel)));
}
