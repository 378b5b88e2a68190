export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'] };

export const css = '[role="spinbutton"] { min-width: 56px; padding: 6px 12px; text-align: center }';

export function mount(kit) {
  const max = kit.variation.count * 2;
  const label = kit.div({}, 'Number of people');
  const field = kit.div({
    role: 'spinbutton',
    class: 'box',
    tabindex: 0,
    'aria-labelledby': label.id,
    'aria-valuemin': 1,
    'aria-valuemax': max,
  });
  const [fewer, more] = ['Fewer', 'More'].map((name) => kit.button(name, { tabindex: -1 }));
  let value;

  function set(wanted) {
    value = Math.max(1, Math.min(max, wanted));
    field.textContent = value;
    kit.tell(field, 'aria-valuenow', value);
  }

  const add = (amount) => () => set(value + amount);
  kit.root.append(label, kit.div({ class: 'row' }, fewer, field, more));
  set(kit.variation.count - 3);
  kit.keys(field, { ArrowUp: add(1), ArrowDown: add(-1), ...kit.optional({ Home: add(-max), End: add(max) }) });
  kit.onPress(fewer, add(-1));
  kit.onPress(more, add(1));
}
