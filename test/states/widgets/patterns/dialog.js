export const faults = { 'keys-ignored': ['2.1.1', '2.1.2'], 'focus-unmoved': ['2.4.3'] };

export const css = `
.backdrop { position: fixed; inset: 0; z-index: 1; display: flex; overflow: auto; padding: 8px; background: #0008 }
[role="dialog"] { max-width: 24rem; margin: auto; padding: 16px }
`;

export function mount(kit) {
  const { inert, lateFault, portal } = kit.variation;
  const opener = kit.button('Review choices', { 'aria-haspopup': 'dialog' });
  const title = kit.element('h2', {}, 'Your choices');
  const buttons = [kit.button('Keep them'), kit.button('Close')];
  const dialog = kit.div(
    { role: 'dialog', class: 'box', 'aria-modal': true, 'aria-labelledby': title.id },
    title,
    kit.element('p', {}, `You have chosen ${kit.labels.join(', ')}.`),
    kit.div({ class: 'row' }, ...buttons),
  );
  const backdrop = kit.div({ class: 'backdrop' }, dialog);
  const isFaulty = kit.fault === 'focus-unmoved';

  function setOpen(isOpen) {
    kit.show(backdrop, isOpen);
    if (inert && portal) document.querySelector('main').inert = isOpen;
  }

  function open() {
    setOpen(true);
    if (!isFaulty || lateFault) buttons[0].focus();
  }

  function close() {
    setOpen(false);
    if (!isFaulty || !lateFault) opener.focus();
  }

  kit.root.append(opener);
  kit.addPopup(backdrop, opener);
  setOpen(false);
  kit.onPress(opener, open, lateFault);
  for (const button of buttons) kit.onPress(button, close);
  kit.keys(dialog, { Escape: close });
  kit.keys(dialog, { Tab: () => kit.neighbour(buttons, document.activeElement, 1, true).focus() }, true);
  // A click on the backdrop or on text leaves focus in the dialog.
  kit.listen(backdrop, 'mousedown', (event) => buttons.includes(event.target) || event.preventDefault());
}
