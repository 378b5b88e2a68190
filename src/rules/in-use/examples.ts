/** Two tabs, with a script for their keys that is put in as it is given. */
export const tabsWith = (onKey: string, tabIndex = -1): string =>
  `<div role="tablist" onkeydown="${onKey}">\n` +
  '<button role="tab" id="fares" aria-selected="true">Fares</button>\n' +
  `<button role="tab" id="times" aria-selected="false" tabindex="${tabIndex}">Times</button>\n</div>`;

export const MOVE_FOCUS = "if (event.key.startsWith('Arrow')) (event.target === fares ? times : fares).focus()";

/** A router that draws one of two views, and then runs a script. */
export const routerWith = (afterwards: string): string =>
  '<a href="#/fares">Fares</a>\n<h1 id="view" tabindex="-1">Times</h1>\n' +
  `<script>onhashchange = () => { view.textContent = location.hash ? 'Fares' : 'Times'; ${afterwards} }</script>`;
