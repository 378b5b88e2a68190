import { coded } from '../../messages/coded.js';
import { englishOf, type Message, msg } from '../../messages/message.js';
import { contrastRatio, formatRatio, luminance, nearestPassing, toHex, WHITE } from '../../page/colour/colour.js';
import { possibleExemption } from '../../page/colour/contrast-exceptions.js';
import { opacityGroupsOf, recolouringAround } from '../../page/colour/layers.js';
import { textColourOf } from '../../page/colour/text-contrast.js';
import type { PageElement } from '../../page/element.js';
import type { MeasuredContrast, MeasuredText } from '../../page/evidence.js';
import type { Contrast } from '../fixes.js';
import { cantTell, fail, type Verdict } from '../rule.js';

export const describeContrast = ({ ratio, foreground, background }: MeasuredContrast): Message =>
  msg`${formatRatio(ratio)} (${toHex(foreground)} on ${toHex(background)})`;

/** Light text on a colour is nearly always meant to stay light, so it is the colour that should give way. */
export function backgroundGivesWay({ foreground, background, needed }: Contrast): boolean {
  const lightness = luminance(foreground);
  return (
    lightness > 0.9 || (lightness > Math.max(luminance(background), 0.6) && contrastRatio(WHITE, background) < needed)
  );
}

export const colourAdvice = (colour: string, isBackground: boolean): Message =>
  coded('colour-advice', isBackground ? msg`Use ${colour} for the background.` : msg`Use ${colour}.`);

/** For text that another colour alone would not mend. */
function remedyWithoutColour(element: PageElement, varies: boolean): string | undefined {
  // Text that only a state brings into view has no opacity at rest.
  if (opacityGroupsOf(element).some(({ paint }) => paint.opacity > 0))
    return 'Raise the opacity, or use stronger colours.';
  if (recolouringAround(element)) return 'Change the filter or the blend mode, or use stronger colours.';
  if (textColourOf(element)?.[3] === 0) return 'Use stronger colours in the background that fills the letters.';
  return varies ? 'Change the text colour or the background.' : undefined;
}

function remedy(element: PageElement, contrast: Contrast, varies: boolean): { advice: Message; colour?: string } {
  const advice = remedyWithoutColour(element, varies);
  if (advice) return { advice };
  const { foreground, background, needed } = contrast;
  const darker = backgroundGivesWay(contrast) ? nearestPassing(background, foreground, needed) : undefined;
  const passing = darker ?? nearestPassing(foreground, background, needed);
  if (!passing) return { advice: 'Change the background.' };
  return { advice: colourAdvice(toHex(passing), darker !== undefined), colour: toHex(passing) };
}

export interface Shortfall extends Omit<MeasuredText, 'typical'> {
  needed: number;
  /** Such as "Text contrast". */
  subject: string;
  /** The colours were read from the screen. */
  isMeasured?: boolean;
  pattern?: string;
  isMasked?: boolean;
}

function describeShortfall(shortfall: Shortfall): Message {
  const contrast = describeContrast(shortfall);
  if (shortfall.isMeasured)
    return shortfall.varies ? msg`${contrast} where it is faintest` : msg`${contrast} on screen`;
  return shortfall.varies ? msg`at best ${contrast}` : contrast;
}

/** A failure, unless the text shows a sign of being exempt. */
export function tooFaint(element: PageElement, shortfall: Shortfall): Verdict {
  const { subject, needed, varies, ratio, foreground, background, pattern, isMasked } = shortfall;
  const data: Contrast = { foreground, background, needed };
  const found = describeShortfall(shortfall);
  const question = possibleExemption(element, ratio);
  if (question) {
    const message = msg`${subject} is ${found}, under ${needed}:1. ${question}`;
    return cantTell(message, { pattern: `${subject} ${englishOf(found)} ${question}`, data, isMasked });
  }
  const { advice, colour } = remedy(element, data, varies);
  return fail(msg`${subject} is ${found} and needs ${needed}:1. ${advice}`, { pattern, data, isMasked, colour });
}

/** Text passes if most of each letter does, and fails if no part of some letter does. */
export function judgeMeasured(
  element: PageElement,
  measured: MeasuredText & Pick<Shortfall, 'isMasked'>,
  details: Pick<Shortfall, 'subject' | 'needed' | 'pattern'>,
): Verdict | undefined {
  const { subject, needed, pattern } = details;
  if (measured.typical >= needed) return undefined;
  if (measured.ratio < needed) return tooFaint(element, { isMeasured: true, ...measured, ...details });
  return cantTell(
    msg`${subject} ranges from ${formatRatio(measured.typical)} to ${describeContrast(measured)} around some letters, and needs ${needed}:1. Can every letter be read?`,
    { pattern, isMasked: measured.isMasked },
  );
}
