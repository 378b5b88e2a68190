type Content = Node | string | false | undefined;
type Attributes = Record<string, string | boolean | undefined | ((event: never) => void)>;

/** Makes an element. Strings become text, never markup, and a function listens for the event that its key names. */
export function build<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : value);
  }
  element.append(...content.filter((part) => part !== false && part !== undefined));
  return element;
}

/** Replaces an element's content. Focus goes back to the element with the same `data-key`, or else to the container. */
export function refill(container: HTMLElement, ...content: Node[]): void {
  const focused = (container.getRootNode() as Document | ShadowRoot).activeElement;
  const hadFocus = focused !== container && container.contains(focused);
  container.replaceChildren(...content);
  if (!hadFocus) return;
  const key = (focused as HTMLElement).dataset.key;
  const heir = [...container.querySelectorAll<HTMLElement>('[data-key]')].find((each) => each.dataset.key === key);
  if (!heir) container.tabIndex = -1;
  (heir ?? container).focus({ preventScroll: true });
}
