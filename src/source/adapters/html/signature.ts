/** Scripts change these on elements that they did not make. */
const CHANGEABLE = /^(style|aria-|data-|tabindex$|hidden$|open$|xmlns)/;

/** What an element of the page and its tag in the source have in common. It starts with the tag and a space. */
export function signatureOf(
  tag: string,
  attributes: readonly { name: string; value: string }[],
  firstText: string,
): string {
  const lasting = attributes
    .filter(({ name }) => !CHANGEABLE.test(name) && !name.includes(':'))
    .map(
      ({ name, value }) =>
        `${name.toLowerCase()}=${(name === 'class' ? (value.trim().split(/\s/)[0] ?? '') : value).slice(0, 200)}`,
    );
  return `${tag} ${lasting.sort().join(' ')}>${firstText.trim().slice(0, 200).replace(/\s+/g, ' ').slice(0, 40)}`;
}
