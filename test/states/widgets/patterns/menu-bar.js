export const faults = {
  'keys-ignored': ['2.1.1'],
  'state-stale': ['4.1.2'],
  'focus-unmoved': ['2.1.1', '2.4.3'],
  'active-untold': ['4.1.2', '1.3.1'],
};

export function mount(kit) {
  const contents = { [kit.label]: kit.labels, View: ['List', 'Map', 'Calendar'], Help: ['Guide', 'Contact', 'About'] };
  const items = Object.keys(contents).map((name) => kit.div({ role: 'menuitem', class: 'button' }, name));
  const bar = kit.div(
    { role: 'menubar', class: 'row', 'aria-label': 'Main' },
    ...items.map((item) => kit.div({ role: 'none' }, item)),
  );
  kit.root.append(bar);
  const say = kit.statusLine();
  const active = kit.cursor(bar, items, { virtual: false });
  const menus = items.map((item) => kit.menu(item, contents[item.textContent], (name) => say(`You chose ${name}.`)));
  const menuOf = (item) => menus[items.indexOf(item)];

  for (const item of items) {
    const menu = menuOf(item);
    const openBeside = (distance) => () => {
      const next = kit.neighbour(items, item, distance);
      active.moveTo(next);
      menuOf(next).open();
    };
    kit.listen(item, 'click', () => kit.soon(menu.toggle));
    kit.keys(item, {
      ...active.arrows(false),
      ...kit.activation(() => kit.soon(menuOf(active.item).toggle)),
      ...kit.optional({ ArrowUp: () => menuOf(active.item).open(-1) }),
      ArrowDown: () => menuOf(active.item).open(),
      Escape: menu.close,
    });
    kit.keys(menu.popup, { ArrowRight: openBeside(1), ArrowLeft: openBeside(-1) });
  }
}
