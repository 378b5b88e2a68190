import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { pixels } from '../../../page/layout/box.js';
import { givesOverflowToViewport, visibleLinesOf } from '../../../page/layout/clipping.js';
import { hasOwnText } from '../../../page/text.js';
import { partsOf } from '../../shared/in-page/model.js';
import { Overrides, overridesEverywhere } from '../../shared/in-page/overrides.js';
import { styledWith } from '../../shared/in-page/style-rules.js';
import { finishAnimations, hasScripts, nextFrame, settleAfterResize } from '../../shared/in-page/waiting.js';
import { type Cut, cutsBy } from './cut-text.js';
import { needsTwoDimensions } from './reflow.js';

const holdsText = ({ dom, shadowRoot, tag }: PageElement): boolean =>
  shadowRoot !== null || dom.querySelector('slot') !== null || (tag !== 'textarea' && /\S/.test(dom.textContent));

/** Text that is cut off, or does not grow, at another size or spacing. */
export class TextLoss {
  /** The boxes that hide their overflow and hold text. */
  private clippers: Element[] = [];
  private cutAtRest = new Set<Element>();
  /** Text whose size follows the window's. */
  private fluidTexts = new Map<PageElement, { size: number; growth: number }>();

  /** To be called while the page is at rest. Says whether it has anything that zoom or spacing could spoil. */
  survey(): { mayCut: boolean; mayNotGrow: boolean } {
    const page = pageAtRest();
    const hiding = [...styledWith(page, /overflow(-[xy])?:[^;]*(hidden|clip|var)/)];
    this.clippers = hiding
      .filter(audit().isUnexamined)
      .filter((each) => each.isHtml && !givesOverflowToViewport(each) && holdsText(each))
      .map(({ dom }) => dom);
    this.cutAtRest = new Set(cutsBy(this.clippers, page).map(({ holder }) => holder));

    const fluid = [...styledWith(page, /font(-size)?:[^;]*\d[sld]?v(w|h|min|max)/)];
    const holders = fluid
      .filter(audit().isUnexamined)
      .flatMap((each) => partsOf(each).find((part) => hasOwnText(part) && visibleLinesOf(part).length > 0) ?? []);
    this.fluidTexts = new Map(holders.map((holder) => [holder, { size: pixels(holder.style.fontSize), growth: 1 }]));
    return { mayCut: this.clippers.some((node) => node.clientHeight > 2), mayNotGrow: this.fluidTexts.size > 0 };
  }

  /** `zoom` is how many times as large a CSS pixel would be, in a window of the size at rest. */
  noteGrowth(zoom: number): void {
    for (const [holder, text] of this.fluidTexts) {
      text.growth = Math.max(text.growth, (pixels(holder.style.fontSize) * zoom) / text.size);
      holder.page.evidence.of('textGrowth').set(holder, text.growth);
    }
  }

  noteCutsAtZoom(): void {
    this.noteCuts('cutAtZoom', ({ hasEllipsis, isOneLine }) => !hasEllipsis && !isOneLine);
  }

  noteCutsAtReflow(): void {
    const page = pageAtRest();
    const isExcepted = (node: Element): boolean => {
      for (let next: PageElement | null = page.elementOf(node); next?.parent?.parent; next = next.parent) {
        if (needsTwoDimensions(next)) return true;
      }
      return false;
    };
    this.noteCuts(
      'cutAtReflow',
      ({ holder, hasEllipsis, isOneLine }) =>
        !hasEllipsis && !isOneLine && !this.cutAtRest.has(holder) && !isExcepted(holder),
    );
  }

  /** The values of criterion 1.4.12. */
  async noteCutsBySpacing(): Promise<void> {
    const spacing = new Overrides();
    spacing.set([
      ...overridesEverywhere('*', ['line-height:1.5', 'letter-spacing:0.12em', 'word-spacing:0.16em']),
      ...overridesEverywhere('p', ['margin-bottom:2em']),
    ]);
    finishAnimations();
    const isLoss = ({ holder }: Cut): boolean => !this.cutAtRest.has(holder);
    // A script may make room once it sees that the text has grown.
    if (hasScripts() && cutsBy(this.clippers, audit().readAnew()).some(isLoss)) {
      await nextFrame();
      await settleAfterResize();
    }
    this.noteCuts('cutBySpacing', isLoss);
    spacing.clear();
    finishAnimations();
  }

  private noteCuts(kind: 'cutAtReflow' | 'cutAtZoom' | 'cutBySpacing', isLoss: (cut: Cut) => boolean): void {
    const page = pageAtRest();
    const observed = page.evidence.of(kind);
    for (const cut of cutsBy(this.clippers, audit().readAnew()).filter(isLoss)) {
      const [clipper, holder] = [page.elementOf(cut.clipper), page.elementOf(cut.holder)];
      const wasCut = this.cutAtRest.has(cut.holder);
      // Text that is wholly out of sight is lost only if it was there to be seen before.
      if (!cut.isPartial && (wasCut || !holder.isRendered)) continue;
      const known = observed.get(clipper);
      if (!known || (known.wasCut && !wasCut)) observed.set(clipper, { holder, wasCut, hasEllipsis: cut.hasEllipsis });
    }
  }
}
