import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { textHoldersOf } from '../../../page/colour/text-holders.js';
import type { PageElement } from '../../../page/element.js';
import { boxOf, encloses, viewportOf } from '../../../page/layout/box.js';
import { isVisible, visibleLinesOf } from '../../../page/layout/clipping.js';
import { now, showsContent } from '../../shared/in-page/model.js';
import { matchedBy, pseudoElementOf, styleRulesOf } from '../../shared/in-page/style-rules.js';

type Orientation = 'portrait' | 'landscape';

interface View {
  /** The letters that can be seen on the whole page. */
  letters: number;
  /** `styles` has the values of the properties that can hide or turn an element. */
  states: { styles: string; angle: number; isShown: boolean; coversPage: boolean }[];
}

/** The turn about the axis that points at the viewer, in degrees. */
function angleOf({ style }: PageElement): number {
  const parts = style.rotate === 'none' ? [] : style.rotate.split(' ');
  const axis = {
    1: '0, 0, 1',
    2: { x: '1, 0, 0', y: '0, 1, 0' }[parts[0] as string] ?? '0, 0, 1',
    4: parts.slice(0, 3).join(),
  }[parts.length];
  const { a, b } = new DOMMatrix(axis && `rotate3d(${axis}, ${parts.at(-1)})`).multiply(new DOMMatrix(style.transform));
  return (Math.atan2(b, a) * 180) / Math.PI;
}

export class Orientations {
  /** The elements that a media query for an orientation may hide or turn. */
  private candidates: PageElement[] = [];
  private portrait: View | undefined;

  /** Whether any style rule could treat one orientation worse than the other. */
  mayMatter(): boolean {
    const page = pageAtRest();
    const rules = styleRulesOf(page).filter(
      ({ media, declarations, selector }) =>
        /orientation|aspect-ratio/.test(media) &&
        /(^| )(transform|rotate|display|visibility):/.test(declarations) &&
        !pseudoElementOf(selector),
    );
    this.candidates = [...new Set(rules.flatMap((rule) => matchedBy(rule, page)))];
    return this.candidates.length > 0;
  }

  readPortrait(): void {
    this.portrait = this.readView();
  }

  /** Compares the page as it is now, on its side, with how it was upright. */
  noteLocks(): void {
    const views: Record<Orientation, View> = { portrait: this.portrait as View, landscape: this.readView() };
    const locks = pageAtRest().evidence.of('orientationLock');
    for (const [index, candidate] of this.candidates.entries()) {
      for (const [orientation, other] of [
        ['portrait', 'landscape'],
        ['landscape', 'portrait'],
      ] as const) {
        const [here, there] = [views[orientation].states[index], views[other].states[index]];
        // What moves out of sight with the same styles does so for the window's size, not for a media query.
        if (!here || !there || here.styles === there.styles || locks.has(candidate)) continue;
        const turn = Math.abs(here.angle - there.angle) % 180;
        const isTurned =
          (here.isShown || here.angle !== 0) &&
          there.isShown &&
          Math.abs(turn - 90) <= 5 &&
          Math.abs(here.angle) >= Math.abs(there.angle);
        const isMain = /^(html|body|main)$/.test(candidate.tag) || candidate.dom.querySelector('main, h1') !== null;
        const isLost =
          views[orientation].letters < views[other].letters / 4 || (isMain && views[orientation].letters < 120);
        if (isTurned) locks.set(candidate, { kind: 'turned', orientation });
        else if (there.isShown && !here.isShown && isLost) locks.set(candidate, { kind: 'hidden', orientation });
        else if (here.coversPage && !there.coversPage) locks.set(candidate, { kind: 'covered', orientation });
      }
    }
  }

  private readView(): View {
    const page = audit().readAnew();
    const holders = textHoldersOf(page).filter((holder) => visibleLinesOf(holder).length > 0);
    const states = this.candidates.map((candidate) => {
      const element = now(candidate, page);
      const isOnTop = element.node.contains(document.elementFromPoint(innerWidth / 2, innerHeight / 2));
      const isSheet = element.paint.position === 'fixed' && encloses(boxOf(element), viewportOf(page), 20) && isOnTop;
      const coversPage =
        isSheet &&
        isVisible(element) &&
        element.dom.textContent.trim().length < 300 &&
        !element.descendants.some(({ isTabStop }) => isTabStop);
      const { display, visibility, transform, rotate } = element.style;
      const styles = [display, visibility, transform, rotate].join();
      return { styles, angle: element.isRendered ? angleOf(element) : 0, isShown: showsContent(element), coversPage };
    });
    return { letters: holders.reduce((sum, { dom }) => sum + Math.min(dom.textContent.trim().length, 500), 0), states };
  }
}
