/** In ASCII, as a page may have any encoding, and with no `<`, as the sheet may be put in a `style` element. */
export const quoted = (text: string): string =>
  `"${text.replace(/["<\\]|[^ -~]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

/** A rule, with its declarations and the rules nested in it. */
export const rule = (selector: string, ...content: string[]): string =>
  `${selector} {\n${content.join('\n').replace(/^/gm, '  ')}\n}`;

export const declarations = (values: Record<string, string>, priority = ''): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}: ${value}${priority};`)
    .join('\n');

export const important = (values: Record<string, string>): string => declarations(values, ' !important');
