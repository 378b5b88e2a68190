import { words } from './words.js';

const entries = (table: Record<string, string>): [string, string][] =>
  Object.entries(table).flatMap(([role, tags]) => [...words(tags)].map((tag): [string, string] => [tag, role]));

/** HTML-AAM §3.5: the elements whose role depends on nothing else. */
export const elementRoles: ReadonlyMap<string, string> = new Map(
  entries({
    article: 'article',
    blockquote: 'blockquote',
    button: 'button',
    caption: 'caption figcaption',
    code: 'code',
    definition: 'dd',
    deletion: 'del s',
    dialog: 'dialog',
    emphasis: 'em',
    figure: 'figure',
    form: 'form',
    generic: 'b bdi bdo body data div html i pre q samp small span u acronym big center font nobr strike tt',
    group: 'address details fieldset hgroup optgroup',
    heading: 'h1 h2 h3 h4 h5 h6',
    insertion: 'ins',
    list: 'dir menu ol ul',
    listbox: 'datalist',
    main: 'main',
    mark: 'mark',
    math: 'math:math',
    meter: 'meter',
    navigation: 'nav',
    option: 'option',
    paragraph: 'p',
    progressbar: 'progress',
    region: 'section',
    search: 'search',
    separator: 'hr',
    status: 'output',
    strong: 'strong',
    subscript: 'sub',
    superscript: 'sup',
    table: 'table',
    term: 'dfn dt',
    textbox: 'textarea',
    time: 'time',
  }),
);

/** HTML-AAM §3.5, by the `type` of an `input`. The other types have no corresponding role. */
export const inputRoles: ReadonlyMap<string, string> = new Map(
  entries({
    button: 'button image reset submit',
    checkbox: 'checkbox',
    radio: 'radio',
    searchbox: 'search',
    slider: 'range',
    spinbutton: 'number',
    textbox: 'email tel text url',
  }),
);

export const rolelessFieldTypes = words('color date datetime-local file month password time week');

/** HTML §4.10.2 */
export const labelableTags = words('button input meter output progress select textarea');

/** Never rendered, whatever a style sheet says, or whatever a DOM without the default style sheet says. */
export const unrenderedTags = words(`base datalist head link meta noembed noframes noscript param rp script source style
  template title track svg:clipPath svg:defs svg:desc svg:filter svg:linearGradient svg:marker svg:mask svg:metadata
  svg:pattern svg:radialGradient svg:script svg:style svg:symbol svg:title`);

/** Their children are fallback content that a browser does not show or expose. */
export const childlessTags = words('audio embed frame iframe img input meter progress textarea video');

/** HTML §15.3, for DOMs that compute no `display`. */
export const blockTags =
  words(`address article aside blockquote body caption center dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li main menu nav ol p pre search section
  summary table tbody td tfoot th thead tr ul`);

export const inlineBlockTags = words('button input marquee meter progress select textarea');

/** SVG-AAM §5.1.2 */
export const svgShapeTags = words('svg:circle svg:ellipse svg:line svg:path svg:polygon svg:polyline svg:rect');

/** HTML §4.10.18.7: the autofill field names that may follow `home`, `work` and the like. */
export const contactAutofillFields = words(
  'tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix tel-extension email impp',
);

export const autofillFields: ReadonlySet<string> = new Set([
  ...contactAutofillFields,
  ...words(`name honorific-prefix given-name additional-name family-name honorific-suffix nickname username new-password
    current-password one-time-code organization-title organization street-address address-line1 address-line2
    address-line3 address-level4 address-level3 address-level2 address-level1 country country-name postal-code cc-name
    cc-given-name cc-additional-name cc-family-name cc-number cc-exp cc-exp-month cc-exp-year cc-csc cc-type
    transaction-currency transaction-amount language bday bday-day bday-month bday-year sex url photo`),
]);
