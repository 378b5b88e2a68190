export const faults = { 'keys-ignored': ['1.4.13', '2.1.1'] };

export const css = '[role="tooltip"] { padding: 8px; color: #fff; background: #222 }';

/** The tooltip covers the text below it, so 1.4.13 asks for a way to dismiss it. */
export function mount(kit) {
  const button = kit.button(`Pin ${kit.labels[0]}`);
  const tooltip = kit.div({ role: 'tooltip', class: 'popup' }, 'Keeps it at the top of your list for a week.');
  const reasons = new Set();
  let timer;

  function setShown(isShown) {
    clearTimeout(timer);
    kit.placeBelow(tooltip, button);
    kit.show(tooltip, isShown);
    if (tooltip.isConnected) button.setAttribute('aria-describedby', tooltip.id);
    else button.removeAttribute('aria-describedby');
  }

  function showBetween(target, start, end) {
    target.addEventListener(start, () => {
      reasons.add(start);
      clearTimeout(timer);
      timer = setTimeout(() => setShown(true), kit.variation.delay);
    });
    target.addEventListener(end, () => {
      reasons.delete(start);
      if (reasons.size > 0) return;
      clearTimeout(timer);
      // The pointer needs a moment to cross the gap.
      timer = setTimeout(() => setShown(false), end === 'blur' ? 0 : 300);
    });
  }

  kit.root.append(button);
  kit.addPopup(tooltip, button);
  setShown(false);
  kit.onPress(button, kit.toggler(button, 'aria-pressed'), true);
  showBetween(button, 'mouseenter', 'mouseleave');
  showBetween(tooltip, 'mouseenter', 'mouseleave');
  if (kit.fault !== 'keys-ignored' || kit.variation.lateFault) showBetween(button, 'focus', 'blur');
  kit.keys(document, { Escape: () => setShown(false) });
}
