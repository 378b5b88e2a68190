import { safely } from '../page/dom.js';
import { build } from './build.js';

/** A tint over one element. It follows the element for as long as it is on. */
export class Spotlight {
  readonly element = build('div', { class: 'spotlight', hidden: true });
  private frame = 0;

  shine(target: Element | undefined): void {
    if (this.frame) cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.element.hidden = !target?.isConnected;
    if (!target?.isConnected) return;
    const { left, top, width, height } = safely(target).getBoundingClientRect();
    Object.assign(this.element.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    this.frame = requestAnimationFrame(() => this.shine(target));
  }
}

export function scrollTo(element: Element): void {
  const isTall = safely(element).getBoundingClientRect().height > window.innerHeight / 2;
  safely(element).scrollIntoView?.({ block: isTall ? 'start' : 'center', inline: 'nearest', behavior: 'instant' });
}
