/** What the widgets are made from, and where most faults take effect. It runs in the page, from its own text. */
export function createKit(variation, fault) {
  const root = document.getElementById('widget');
  const labels = variation.topic.items.slice(0, variation.count);
  const placeholders = new Map();
  let lastId = 0;

  function element(tag, attributes, ...children) {
    const made = document.createElement(tag);
    made.id = `part-${++lastId}`;
    for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, value);
    made.append(...children);
    return made;
  }
  const div = (attributes, ...children) => element('div', attributes, ...children);
  const button = (label, attributes) =>
    element('span', { role: 'button', tabindex: 0, class: 'button', ...attributes }, label);

  function listen(target, type, handle) {
    if (!variation.delegated) return target.addEventListener(type, handle);
    document.addEventListener(type, (event) => {
      if (event.composedPath().includes(target)) handle(event);
    });
  }

  /** `actions` maps keys to functions. The fault `keys-ignored` drops them unless they are `spared`. */
  function keys(target, actions, spared = false) {
    if (fault === 'keys-ignored' && !spared) return;
    listen(target, 'keydown', (event) => {
      const action = actions[event.key];
      if (!action || event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey) return;
      event.preventDefault();
      action();
    });
  }
  const activation = (action) => ({ Enter: action, ' ': action });
  const optional = (actions) => (variation.optionalKeys ? actions : {});
  const soon = (action) => (variation.delay ? setTimeout(action, variation.delay) : action());

  function onPress(target, action, spared) {
    listen(target, 'click', () => soon(action));
    keys(
      target,
      activation(() => soon(action)),
      spared,
    );
  }

  /** Under `state-stale` an attribute keeps its first value. */
  function tell(target, attribute, value) {
    if (fault !== 'state-stale' || !target.hasAttribute(attribute)) target.setAttribute(attribute, value);
  }

  function setState(target, attribute, isOn) {
    tell(target, attribute, isOn);
    if (variation.styling === 'class') target.classList.toggle('on', isOn);
    if (variation.styling === 'data') target.dataset.state = isOn ? 'on' : 'off';
  }

  function choose(items, attribute, chosen) {
    for (const item of items) setState(item, attribute, item === chosen);
  }

  /** Returns a function that turns the state over. */
  function toggler(target, attribute, isOn = false) {
    setState(target, attribute, isOn);
    return () => {
      isOn = !isOn;
      setState(target, attribute, isOn);
    };
  }

  const isShown = (content) => content.isConnected && !content.hidden;

  /** Hides or unmounts content that has a parent, and keeps its controller from pointing at nothing. */
  function show(content, shown, controller) {
    if (!placeholders.has(content)) placeholders.set(content, document.createComment(''));
    const placeholder = placeholders.get(content);
    content.classList.toggle('fades', variation.fades);
    if (!variation.unmounts) content.hidden = !shown;
    else if (shown) placeholder.replaceWith(content);
    else content.replaceWith(placeholder);
    if (content.isConnected) controller?.setAttribute('aria-controls', content.id);
    else controller?.removeAttribute('aria-controls');
  }

  function addPopup(popup, opener) {
    if (variation.portal) document.body.append(popup);
    else opener.after(popup);
  }

  function placeBelow(popup, anchor) {
    const { left, bottom } = anchor.getBoundingClientRect();
    const furthestLeft = document.documentElement.clientWidth - 184;
    popup.style.left = `${Math.min(left, furthestLeft) + scrollX}px`;
    popup.style.top = `${bottom + scrollY + 4}px`;
  }

  /** Returns a function that shows and announces a message. */
  function statusLine() {
    const line = element('p', { role: 'status' });
    root.append(line);
    return (message) => {
      line.textContent = message;
    };
  }

  function neighbour(items, item, distance, wraps = variation.wraps) {
    const index = items.indexOf(item) + distance;
    return wraps ? items.at(index % items.length) : (items[index] ?? item);
  }

  /** The active item of a composite widget, kept by a roving tabindex or by aria-activedescendant. */
  function cursor(container, items, { virtual = variation.activeDescendant, tabStop = 0, onArrow } = {}) {
    const isHighlighted = virtual || fault === 'active-untold';
    const self = { item: items[0], moveTo, arrowTo, arrows };

    function expose(active) {
      if (virtual) container.setAttribute('aria-activedescendant', active.id);
      else for (const item of items) item.tabIndex = item === active ? tabStop : -1;
    }

    function highlight(active) {
      self.item = active;
      if (isHighlighted) for (const item of items) item.classList.toggle('active', item === active);
    }

    function moveTo(item, takesFocus = true) {
      highlight(item);
      expose(item);
      if (takesFocus) (virtual ? container : item).focus();
    }

    /** A pop-up's `focus-unmoved` is at its opening. Elsewhere the selection moves and focus stays. */
    function arrowTo(item) {
      if (fault === 'active-untold') highlight(item);
      else if (fault !== 'focus-unmoved' || !onArrow) moveTo(item);
      onArrow?.(item);
    }

    function arrows(vertical, reachable = () => items) {
      return {
        [vertical ? 'ArrowDown' : 'ArrowRight']: () => arrowTo(neighbour(reachable(), self.item, 1)),
        [vertical ? 'ArrowUp' : 'ArrowLeft']: () => arrowTo(neighbour(reachable(), self.item, -1)),
        ...optional({ Home: () => arrowTo(reachable()[0]), End: () => arrowTo(reachable().at(-1)) }),
      };
    }

    if (virtual) container.tabIndex = tabStop;
    else container.addEventListener('focusin', ({ target }) => items.includes(target) && moveTo(target, false));
    container.classList.toggle('highlights', isHighlighted);
    moveTo(items[0], false);
    return self;
  }

  /** Makes the items of a composite widget answer to a click, and its active item to Enter and Space. */
  function onActivate(container, items, active, action) {
    for (const item of items)
      listen(item, 'click', (event) => {
        if (event.target.closest(`[role="${item.getAttribute('role')}"]`) !== item) return;
        active.moveTo(item);
        action(item);
      });
    keys(
      container,
      activation(() => action(active.item)),
    );
  }

  /** The pop-up menu of a button or of an item in a menu bar. */
  function menu(opener, names, onChoose) {
    const items = names.map((name) => div({ role: 'menuitem', class: 'item' }, name));
    const popup = div({ role: 'menu', class: 'popup column', 'aria-labelledby': opener.id }, ...items);
    const active = cursor(popup, items, { tabStop: -1 });
    let isOpen = false;

    function setOpen(value) {
      isOpen = value;
      setState(opener, 'aria-expanded', isOpen);
      show(popup, isOpen, opener);
    }

    function open(index = 0) {
      placeBelow(popup, opener);
      setOpen(true);
      if (fault !== 'focus-unmoved') active.moveTo(items.at(index));
    }

    function close() {
      opener.focus();
      setOpen(false);
    }

    function closeIfOutside({ target }) {
      if (isOpen && !popup.contains(target) && !opener.contains(target)) setOpen(false);
    }

    opener.setAttribute('aria-haspopup', 'menu');
    addPopup(popup, opener);
    setOpen(false);
    keys(popup, { ...active.arrows(true), Escape: close });
    // Tab goes on from the opener, wherever the menu is in the document.
    listen(popup, 'keydown', ({ key }) => key === 'Tab' && close());
    onActivate(popup, items, active, (item) => {
      close();
      onChoose(item.textContent);
    });
    document.addEventListener('pointerdown', closeIfOutside);
    document.addEventListener('focusin', closeIfOutside);
    return { popup, open, close, toggle: () => (isOpen ? close() : open()) };
  }

  const orientation = variation.vertical ? 'vertical' : 'horizontal';
  const layout = variation.vertical ? 'column' : 'row';
  const page = { variation, fault, root, label: variation.topic.label, labels, orientation, layout };
  const markup = { element, div, button, show, isShown, addPopup, placeBelow, statusLine };
  const input = { listen, keys, activation, optional, soon, onPress, onActivate };
  return { ...page, ...markup, ...input, tell, setState, choose, toggler, neighbour, cursor, menu };
}
