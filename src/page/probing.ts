/** The build makes this false in the scripts for a script tag, which so lose the code that judges probes' evidence. */
export const MAY_BE_PROBED: boolean = true;
