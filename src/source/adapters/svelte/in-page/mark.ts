// A development build of Svelte notes the place of each element's tag, and the blocks and components around it.

/** The line is from 1, and the column from 0. */
export interface SveltePlace {
  file: string;
  line: number;
  column: number;
}

interface Frame extends SveltePlace {
  type: string;
  parent?: Frame | null;
}

export interface SvelteMark {
  framework: 'svelte';
  place: SveltePlace;
  /** From the element outwards. */
  frames: (SveltePlace & { isUse: boolean })[];
}

const MOST_FRAMES = 60;

const placeOf = ({ file, line, column }: SveltePlace): SveltePlace => ({ file: String(file), line, column });

export function svelteMarkOf(element: Element): SvelteMark | undefined {
  const meta: { loc: SveltePlace; parent?: Frame | null } | undefined = Reflect.get(element, '__svelte_meta');
  if (!meta) return undefined;
  const frames: SvelteMark['frames'] = [];
  for (let frame = meta.parent; frame && frames.length < MOST_FRAMES; frame = frame.parent)
    frames.push({ ...placeOf(frame), isUse: frame.type === 'component' });
  return { framework: 'svelte', place: placeOf(meta.loc), frames };
}
