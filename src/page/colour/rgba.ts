// Apart from colour.ts, so that the published types need none of the colour library's.

/** sRGB channels from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];
