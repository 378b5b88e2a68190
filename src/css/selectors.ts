// Parts that several checks share.

export const HEADING = ':is(h1,h2,h3,h4,h5,h6,[role=heading])';
/** It has a name that is not its content, or may have. */
export const LABELLED = ':is([aria-label]:not([aria-label=""]),[aria-labelledby],[title]:not([title=""]))';
export const ARIA_LABELLED = ':is([aria-label]:not([aria-label=""]),[aria-labelledby])';
export const ARIA_HIDDEN = '[aria-hidden=true],[aria-hidden=true] *';
export const INERT = '[inert],[inert] *';
export const TEXT_FIELD =
  ':is(input:not([type=hidden],[type=submit],[type=reset],[type=button],[type=image]),select,textarea)';
export const REPLACED =
  ':is(img,input,select,textarea,iframe,video,audio,object,embed,canvas,svg,area,br,progress,meter)';
export const CONTROL =
  ':is(a[href],button,summary,input:not([type=hidden]),select,textarea,iframe,audio[controls],video[controls])';
export const TAB_STOP = `:is(${CONTROL},[tabindex]):not([tabindex^="-"],:disabled,${INERT})`;

/** For offenders of any kind of element. */
export const anyElement = (selector: string): { selector: string; replaced: string } => ({
  selector: `${selector}:not(${REPLACED})`,
  replaced: `${selector}${REPLACED}`,
});

/** Such as `:is([href$=".pdf" i],[href$=".doc" i])`. */
export const withAttribute = (test: string, values: string): string =>
  `:is(${values
    .split('|')
    .map((value) => `[${test}"${value}" i]`)
    .join()})`;

export const IMAGE_FILES = '.png|.jpg|.jpeg|.gif|.svg|.webp|.avif';
