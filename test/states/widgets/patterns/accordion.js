export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'] };

export const css = 'h2 .button { display: block }';

export function mount(kit) {
  const headers = kit.labels.map((label) => kit.button(label));
  const panels = headers.map((header) =>
    kit.div(
      { role: 'region', class: 'panel', 'aria-labelledby': header.id },
      `Here is what you need to know about ${header.textContent}.`,
    ),
  );

  function expand(index, isExpanded) {
    kit.setState(headers[index], 'aria-expanded', isExpanded);
    kit.show(panels[index], isExpanded, headers[index]);
  }

  for (const [index, header] of headers.entries()) {
    kit.root.append(kit.element('h2', {}, header), panels[index]);
    expand(index, false);
    kit.onPress(header, () => {
      const opens = !kit.isShown(panels[index]);
      if (kit.variation.exclusive) for (const other of headers.keys()) expand(other, false);
      expand(index, opens);
    });
    const move = (distance) => () => kit.neighbour(headers, header, distance).focus();
    kit.keys(header, kit.optional({ ArrowDown: move(1), ArrowUp: move(-1) }));
  }
}
