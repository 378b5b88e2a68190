export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'], 'active-untold': ['4.1.2', '1.3.1'] };

export const css = `
[role="tree"] { max-width: 16rem; padding: 6px }
[role="group"] { margin-left: 24px }
[role="treeitem"] { margin: 4px 0 }
.name { display: flex; align-items: center; gap: 8px; padding: 4px 8px; cursor: pointer }
.chosen > .name { color: #fff; background: #123f7a }
[aria-expanded] > .name::before { content: ""; border: 6px solid transparent; border-left-color: currentColor }
.open > .name::before { rotate: 90deg }
`;

export function mount(kit) {
  function node(name) {
    const label = kit.div({ class: 'name' }, name);
    return kit.div({ role: 'treeitem', 'aria-labelledby': label.id }, label);
  }

  const tops = kit.labels.map(node);
  const branches = new Map();
  for (const top of tops.slice(0, -1)) {
    const children = ['guide', 'prices'].map((kind) => node(`${top.textContent} ${kind}`));
    branches.set(top, { children, group: kit.div({ role: 'group' }, ...children) });
  }
  const items = tops.flatMap((top) => [top, ...(branches.get(top)?.children ?? [])]);
  const tree = kit.div({ role: 'tree', class: 'box', 'aria-label': kit.label }, ...tops);
  const parentOf = (item) => tops.find((top) => branches.get(top)?.children.includes(item));
  const isExpanded = (item) => branches.has(item) && kit.isShown(branches.get(item).group);
  const reachable = () => items.filter((item) => !parentOf(item) || isExpanded(parentOf(item)));
  const active = kit.cursor(tree, items, { onArrow: kit.variation.manual ? undefined : select });

  function select(chosen) {
    for (const item of items) {
      item.classList.toggle('chosen', item === chosen);
      kit.tell(item, 'aria-selected', item === chosen);
    }
  }

  function expand(item, expanded) {
    item.classList.toggle('open', expanded);
    kit.tell(item, 'aria-expanded', expanded);
    kit.show(branches.get(item).group, expanded);
  }

  function goIn() {
    if (isExpanded(active.item)) active.arrowTo(branches.get(active.item).children[0]);
    else if (branches.has(active.item)) expand(active.item, true);
  }

  function goOut() {
    if (isExpanded(active.item)) expand(active.item, false);
    else if (parentOf(active.item)) active.arrowTo(parentOf(active.item));
  }

  kit.root.append(tree);
  for (const [top, { group }] of branches) {
    top.append(group);
    expand(top, false);
  }
  select(items[0]);
  kit.keys(tree, { ...active.arrows(true, reachable), ArrowRight: goIn, ArrowLeft: goOut });
  kit.onActivate(tree, items, active, (item) => {
    select(item);
    if (branches.has(item)) expand(item, !isExpanded(item));
  });
}
