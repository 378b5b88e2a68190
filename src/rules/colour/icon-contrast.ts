import { englishOf, msg } from '../../messages/message.js';
import { backdropOf, paintedColours } from '../../page/colour/backdrop.js';
import { contrastRatio, over, type Rgba } from '../../page/colour/colour.js';
import { isInactive, possibleExemption } from '../../page/colour/contrast-exceptions.js';
import type { Layer } from '../../page/colour/layers.js';
import { NON_TEXT_RATIO } from '../../page/colour/thresholds.js';
import type { PageElement } from '../../page/element.js';
import type { MeasuredContrast } from '../../page/evidence.js';
import { pageFact } from '../../page/facts.js';
import { boxOf, heightOf, inset, widthOf } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { isOutOfFlow } from '../../page/layout/position.js';
import { labelsOf, referencesOf } from '../../page/references.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { hasOwnText, leadingTextOf, ownTextsOf, usesIconFont } from '../../page/text.js';
import type { Contrast } from '../fixes.js';
import { exposedLinksOf, hrefOf } from '../links/destination.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { opacityOf, recolourings } from './contrast-fixes.js';
import { describeContrast } from './contrast-verdicts.js';
import { type Ink, iconInksOf } from './icon-inks.js';

const roles = ['button', 'link', 'menuitem', 'menuitemcheckbox', 'menuitemradio', 'tab'];
/** A drawing of more parts than this is an illustration. */
const MOST_PARTS = 40;
const BRAND =
  /\b(logo|bluesky|discord|facebook|instagram|line|linkedin|reddit|rss|skype|snapchat|spotify|telegram|tweet|twitter|vimeo|wechat|whatsapp)\b/i;

/** A quick test that spares measuring nearly every link and button. Words are hidden by a position, an indent or a size. */
function hasPlainWords(control: PageElement): boolean {
  const isInFlow = (part: PageElement): boolean => part.isHtml && part.isRendered && !isOutOfFlow(part);
  const isWorded = (part: PageElement): boolean => {
    if (!ownTextsOf(part).some(({ text }) => hasLettersOrDigits(text))) return false;
    return !usesIconFont(part) && part.style.textIndent === '0px' && part.style.fontSize !== '0px';
  };
  const holdsWords = (part: PageElement): boolean =>
    isWorded(part) || part.childElements.some((child) => isInFlow(child) && holdsWords(child));
  return holdsWords(control);
}

const showsWords = (element: PageElement): boolean =>
  [element, ...element.descendants].some((part) => hasOwnText(part) && isVisible(part) && !usesIconFont(part)) &&
  hasLettersOrDigits(leadingTextOf(element, 20));

const wordedAddressesOf = pageFact((page) => new Set(exposedLinksOf(page).filter(showsWords).map(hrefOf)));

/** Understanding 1.4.11: an icon that text makes redundant needs no contrast. */
function isToldInWords(control: PageElement): boolean {
  const labels = labelsOf(control).concat(referencesOf(control, 'aria-labelledby'));
  if (labels.some((label) => label.role !== 'tooltip' && showsWords(label))) return true;
  const address = control.role === 'link' ? hrefOf(control) : '';
  return address.length > 1 && wordedAddressesOf(control.page).has(address);
}

interface Strongest extends MeasuredContrast {
  ink: Ink;
  /** What it lies on is no ancestor's plain colour. */
  isInferred: boolean;
}

/** The highest contrast of any ink with what lies behind the icon, or with another ink. Nothing where that is unknown. */
function strongestOf(control: PageElement, inks: Ink[]): Strongest | undefined {
  const isIcon = ({ owner, pseudo }: Layer): boolean =>
    owner === control ? pseudo !== undefined || control.style.maskImage !== 'none' : control.contains(owner);
  const box = boxOf(control);
  const middle = inset(box, heightOf(box) / 3, widthOf(box) / 3);
  const { beneath } = backdropOf(control, middle, isIcon);
  const isInferred = beneath.some(({ isForeign }) => isForeign);
  const pairs: Strongest[] = [];
  const pair = (ink: Ink, foreground: Rgba, background: Rgba): void => {
    pairs.push({ ink, foreground, background, ratio: contrastRatio(foreground, background), isInferred });
  };
  // A picture on the control itself is among the inks.
  const isOwnPicture = control.style.backgroundImage !== 'none';
  const ground = beneath.filter(({ owner, doubt }) => !(isOwnPicture && owner === control && doubt));
  for (const ink of inks) {
    const outcomes = paintedColours(ink.part, ink.colour, { beneath: ground, above: [] });
    if (!outcomes) return undefined;
    for (const { text, background } of outcomes) pair(ink, text, background);
  }
  for (const { foreground: under } of pairs.slice()) {
    for (const ink of inks) pair(ink, over(ink.colour, under, opacityOf(ink.part)), under);
  }
  return pairs.reduce((best, each) => (each.ratio > best.ratio ? each : best));
}

const isColourful = ([red, green, blue]: Rgba): boolean => Math.max(red, green, blue) - Math.min(red, green, blue) > 64;

function doubtAbout(
  control: PageElement,
  { ratio, foreground, background, isInferred }: Strongest,
): string | undefined {
  if (BRAND.test(control.name) && [foreground, background].some(isColourful)) return 'Is it a logo? Those are exempt.';
  if (isInferred) return 'Is that the colour that it lies on?';
  return possibleExemption(control, ratio);
}

type Mending = { ink: Ink; contrast: Contrast };

/** An icon that takes the colour of the text is mended by that colour. */
const propertyOf = ({ part, property = '' }: Ink): string =>
  part.style.getPropertyValue(property) === part.style.color ? 'color' : property;

export const iconContrast = defineRule({
  id: 'icon-contrast',
  summary: 'The icon of a control that has no text has a contrast of 3:1',
  why: 'The icon is all that shows what the control is, and someone with low vision can’t make out a faint one.',
  criteria: ['1.4.11'],
  techniques: ['G207'],
  needs: ['layout'],
  uses: ['pixels'],
  examples: {
    passed: '<button aria-label="Close" style="background: #fff; color: #767676">✕</button>',
    failed: '<button aria-label="Close" style="background: #fff; color: #ccc">✕</button>',
    cantTell: '<a href="/" class="logo" aria-label="Home" style="color: #ccc">◆</a>',
  },

  targets: (page) =>
    page
      .withRole(...roles)
      .concat(page.withTag('summary').filter(({ role }) => !roles.includes(role ?? '')))
      .filter((control) => control.tag !== 'input' && control.end - control.order <= MOST_PARTS)
      .filter((control) => control.isRendered && !hasPlainWords(control)),
  check(control) {
    if (!control.isExposed || !isVisible(control) || isInactive(control)) return;
    // The marker of a summary shows what it is.
    if (control.display.includes('list-item') && control.style.listStyleType !== 'none') return;
    const inks = iconInksOf(control);
    const strongest = inks && strongestOf(control, inks);
    if (!strongest || strongest.ratio >= NON_TEXT_RATIO || isToldInWords(control)) return;
    const found = describeContrast(strongest);
    const doubt = doubtAbout(control, strongest);
    if (doubt) {
      const question = msg`This control has only an icon, whose contrast is ${found}, under 3:1. ${doubt}`;
      return cantTell(question, { pattern: englishOf(question) });
    }
    const { ink, foreground, background } = strongest;
    const contrast = { foreground, background, needed: NON_TEXT_RATIO, opacity: opacityOf(ink.part) };
    return fail(
      msg`This control has only an icon, whose contrast is ${found} and needs 3:1. Give the icon a stronger colour.`,
      {
        data: ink.property && ({ ink, contrast } satisfies Mending),
      },
    );
  },
  cause(_, { data }) {
    if (!data) return undefined;
    const { ink, contrast } = data as Mending;
    return [{ element: ink.part, property: propertyOf(ink), contrast }];
  },
  fix(_, { data }) {
    if (!data) return undefined;
    const { ink, contrast } = data as Mending;
    return recolourings({ element: ink.part }, propertyOf(ink), contrast);
  },
});
