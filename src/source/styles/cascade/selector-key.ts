/** The same for a selector list as an author wrote it and as the browser writes it back, in nearly all cases. */
export const selectorKeyOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\/\*.*?\*\/|["']|\*(?=[:.[#])|:(?=:)/gs, '')
    .replace(/\s*([>+~,=])\s*|([([])\s+|\s+(?=[)\]]|$)/g, '$1$2')
    .replace(/\s+/g, ' ')
    .replaceAll('(even)', '(2n)')
    .replaceAll('(odd)', '(2n+1)')
    .replaceAll('(1n', '(n');
