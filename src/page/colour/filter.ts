import { splitValue } from '../strings.js';

/** Blurring and shadows leave a plain colour as it is, and so do the other filters at their neutral values. */
export function leavesColoursAlone(filter: string | undefined): boolean {
  if (!filter || filter === 'none') return true;
  return splitValue(filter, ' ').every((each) =>
    /^(blur\(|drop-shadow\(|(brightness|contrast|opacity|saturate)\(1\)|(grayscale|invert|sepia)\(0\)|hue-rotate\(0deg\))/.test(
      each,
    ),
  );
}
