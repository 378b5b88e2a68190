export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'] };

export const css = `
.rail { position: relative; margin: 20px; border: 1px solid #555; background: #ddd; cursor: pointer; touch-action: none }
.rail.row { width: 200px; height: 28px }
.rail.column { width: 28px; height: 160px }
[role="slider"] { position: absolute; width: 26px; height: 26px; border-radius: 50%; background: #123f7a }
.row > [role="slider"] { top: 0; margin-left: -13px }
.column > [role="slider"] { left: 0; margin-bottom: -13px }
`;

export function mount(kit) {
  const { vertical, count } = kit.variation;
  const max = count * 5;
  const label = kit.div({}, 'Days of notice');
  const shown = kit.div({ 'aria-hidden': true });
  const thumb = kit.div({
    role: 'slider',
    tabindex: 0,
    'aria-labelledby': label.id,
    'aria-orientation': kit.orientation,
    'aria-valuemin': 0,
    'aria-valuemax': max,
  });
  const rail = kit.div({ class: `rail ${kit.layout}` }, thumb);
  let value;

  function set(wanted) {
    value = Math.max(0, Math.min(max, Math.round(wanted)));
    thumb.style[vertical ? 'bottom' : 'left'] = `${(100 * value) / max}%`;
    shown.textContent = value;
    kit.tell(thumb, 'aria-valuenow', value);
  }

  function follow({ clientX, clientY }) {
    const box = rail.getBoundingClientRect();
    set(max * (vertical ? (box.bottom - clientY) / box.height : (clientX - box.left) / box.width));
  }

  const add = (amount) => () => kit.soon(() => set(value + amount));
  kit.root.append(label, rail, shown);
  set(count);
  kit.keys(thumb, { ArrowRight: add(1), ArrowUp: add(1), ArrowLeft: add(-1), ArrowDown: add(-1) });
  kit.keys(thumb, kit.optional({ Home: add(-max), End: add(max), PageUp: add(5), PageDown: add(-5) }));
  kit.listen(rail, 'pointerdown', follow);
  kit.listen(rail, 'click', () => thumb.focus());
  kit.listen(rail, 'pointermove', (event) => event.buttons === 1 && follow(event));
}
