/** The build defines this with esbuild's `define`. Where the source runs as it is, as in tests, it does not exist. */
declare const CURBCUT_IS_SCRIPT_TAG: boolean | undefined;

/** No probe runs where the engine came by a script tag, so those scripts lose the code that judges probes' evidence. */
export const MAY_BE_PROBED: boolean = typeof CURBCUT_IS_SCRIPT_TAG === 'undefined' || !CURBCUT_IS_SCRIPT_TAG;
