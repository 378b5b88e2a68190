/** The preview is drawn anew as the visitor types, so its scripts may move focus only once the visitor is in it. */
export function keepFocusOutside(): void {
  function replace<Owner extends object>(
    owner: Owner,
    name: keyof Owner,
    whileOutside: (self: never, call: () => void) => void,
  ): void {
    const original = owner[name] as (...values: unknown[]) => void;
    Reflect.set(owner, name, function (this: never, ...values: unknown[]) {
      const call = (): void => original.apply(this, values);
      if (document.hasFocus()) call();
      else whileOutside(this, call);
    });
  }

  /** HTML §4.11.4: opening one moves focus into it, unless nothing there can take focus. */
  function openInert(element: HTMLElement, open: () => void): void {
    const wasInert = element.inert;
    element.inert = true;
    try {
      open();
    } finally {
      element.inert = wasInert;
    }
  }

  const skip = (): void => {};
  replace(HTMLElement.prototype, 'focus', skip);
  replace(SVGElement.prototype, 'focus', skip);
  replace(HTMLInputElement.prototype, 'select', skip);
  replace(HTMLTextAreaElement.prototype, 'select', skip);
  replace(window, 'focus', skip);
  replace(HTMLDialogElement.prototype, 'showModal', openInert);
  replace(HTMLDialogElement.prototype, 'show', openInert);
  if ('showPopover' in HTMLElement.prototype) replace(HTMLElement.prototype, 'showPopover', openInert);
}
