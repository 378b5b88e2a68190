export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'], 'active-untold': ['4.1.2', '1.3.1'] };

export const css = `
[role="grid"] { max-width: 22rem; padding: 4px }
[role="row"] { display: grid; grid-template-columns: repeat(3, 1fr); gap: 6px; padding: 3px }
[role="columnheader"] { padding: 6px; font-weight: bold }
[role="gridcell"].item { padding: 6px }
`;

export function mount(kit) {
  const headers = ['Name', 'Opens', 'Closes'].map((name) => kit.div({ role: 'columnheader' }, name));
  const rows = kit.labels.map((label, index) =>
    [label, `${6 + index}:30`, `${15 + index}:00`].map((text) => kit.div({ role: 'gridcell', class: 'item' }, text)),
  );
  const cells = rows.flat();
  const grid = kit.div(
    { role: 'grid', class: 'box', 'aria-label': kit.label },
    ...[headers, ...rows].map((row) => kit.div({ role: 'row' }, ...row)),
  );
  const select = (cell) => kit.soon(() => kit.choose(cells, 'aria-selected', cell));
  const active = kit.cursor(grid, cells, { onArrow: kit.variation.manual ? undefined : select });
  const row = () => rows.find((each) => each.includes(active.item));
  const column = () => rows.map((each) => each[row().indexOf(active.item)]);

  kit.root.append(grid);
  kit.choose(cells, 'aria-selected', cells[0]);
  kit.keys(grid, { ...active.arrows(true, column), ...active.arrows(false, row) });
  kit.onActivate(grid, cells, active, select);
}
