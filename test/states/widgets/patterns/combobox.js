export const faults = { 'keys-ignored': ['2.1.1'], 'state-stale': ['4.1.2'], 'active-untold': ['4.1.2', '1.3.1'] };

export const css = `
[role="combobox"] { display: block; width: 11rem; padding: 6px 12px; font: inherit; color: inherit }
div[role="combobox"] { cursor: pointer }
`;

export function mount(kit) {
  const { editable } = kit.variation;
  const label = kit.element(editable ? 'label' : 'div', {}, kit.label);
  const shared = { role: 'combobox', class: 'box', 'aria-labelledby': label.id };
  const field = editable
    ? kit.element('input', { ...shared, 'aria-autocomplete': 'list', autocomplete: 'off' })
    : kit.div({ ...shared, tabindex: 0 }, kit.labels[0]);
  const options = kit.labels.map((name) => kit.div({ role: 'option', class: 'item' }, name));
  const list = kit.div({ role: 'listbox', class: 'popup column suggestions', 'aria-labelledby': label.id }, ...options);
  let chosen = editable ? undefined : options[0];
  let active;

  function highlight(option) {
    active = option;
    for (const each of options) each.classList.toggle('active', each === option);
    if (!kit.variation.manual) kit.choose(options, 'aria-selected', option);
    if (option && kit.fault !== 'active-untold') field.setAttribute('aria-activedescendant', option.id);
    else field.removeAttribute('aria-activedescendant');
  }

  function setOpen(isOpen) {
    kit.placeBelow(list, field);
    kit.tell(field, 'aria-expanded', isOpen);
    kit.show(list, isOpen, field);
    highlight(isOpen && !editable ? chosen : undefined);
  }

  function open(typed = '') {
    const matches = options.filter((option) => option.textContent.toLowerCase().includes(typed.toLowerCase()));
    list.replaceChildren(...matches);
    if (document.activeElement === field) setOpen(matches.length > 0);
  }

  function accept(option) {
    chosen = option;
    field[editable ? 'value' : 'textContent'] = option.textContent;
    kit.choose(options, 'aria-selected', option);
    setOpen(false);
  }

  function move(distance) {
    const wasOpen = kit.isShown(list);
    if (!wasOpen) open();
    const shown = [...list.children];
    if (!active) highlight(shown.at(distance > 0 ? 0 : -1));
    else if (wasOpen) highlight(kit.neighbour(shown, active, distance));
  }

  const toggle = () => (kit.isShown(list) ? setOpen(false) : open());
  const confirm = () => (active ? accept(active) : toggle());

  if (editable) label.htmlFor = field.id;
  kit.root.append(label, field);
  kit.addPopup(list, field);
  kit.choose(options, 'aria-selected', chosen);
  setOpen(false);
  kit.keys(field, { ArrowDown: () => move(1), ArrowUp: () => move(-1), Escape: () => setOpen(false) });
  kit.keys(field, editable ? { Enter: confirm } : kit.activation(confirm));
  kit.listen(field, 'click', () => kit.soon(toggle));
  kit.listen(field, 'input', () => kit.soon(() => open(field.value)));
  kit.listen(field, 'focusout', () => setOpen(false));
  kit.listen(list, 'mousedown', (event) => event.preventDefault());
  for (const option of options) kit.listen(option, 'click', () => accept(option));
}
