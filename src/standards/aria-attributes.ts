import { words } from './words.js';

/** WAI-ARIA 1.3 §6.2.4. `token` and `tokens` take their values from `values`. */
export type AriaValueType = 'string' | 'integer' | 'number' | 'idref' | 'idrefs' | 'token' | 'tokens';

export interface AriaAttribute {
  type: AriaValueType;
  values?: ReadonlySet<string>;
}

const text: AriaAttribute = { type: 'string' };
const integer: AriaAttribute = { type: 'integer' };
const number: AriaAttribute = { type: 'number' };
const references: AriaAttribute = { type: 'idrefs' };
const oneOf = (values: string): AriaAttribute => ({ type: 'token', values: words(values) });
const boolean = oneOf('true false');
const optionalBoolean = oneOf('true false undefined');
const tristate = oneOf('true false mixed undefined');

export const ariaAttributes: ReadonlyMap<string, AriaAttribute> = new Map(
  Object.entries<AriaAttribute>({
    // From the editor's draft.
    'aria-actions': references,
    'aria-activedescendant': { type: 'idref' },
    'aria-atomic': boolean,
    'aria-autocomplete': oneOf('inline list both none'),
    'aria-braillelabel': text,
    'aria-brailleroledescription': text,
    'aria-busy': boolean,
    'aria-checked': tristate,
    'aria-colcount': integer,
    'aria-colindex': integer,
    'aria-colindextext': text,
    'aria-colspan': integer,
    'aria-controls': references,
    'aria-current': oneOf('page step location date time true false'),
    'aria-describedby': references,
    'aria-description': text,
    'aria-details': references,
    'aria-disabled': boolean,
    'aria-dropeffect': { type: 'tokens', values: words('copy execute link move none popup') },
    'aria-errormessage': references,
    'aria-expanded': optionalBoolean,
    'aria-flowto': references,
    'aria-grabbed': optionalBoolean,
    'aria-haspopup': oneOf('true false menu listbox tree grid dialog'),
    'aria-hidden': optionalBoolean,
    'aria-invalid': oneOf('true false grammar spelling'),
    'aria-keyshortcuts': text,
    'aria-label': text,
    'aria-labelledby': references,
    'aria-level': integer,
    'aria-live': oneOf('polite assertive off'),
    'aria-modal': boolean,
    'aria-multiline': boolean,
    'aria-multiselectable': boolean,
    'aria-orientation': oneOf('horizontal vertical undefined'),
    'aria-owns': references,
    'aria-placeholder': text,
    'aria-posinset': integer,
    'aria-pressed': tristate,
    'aria-readonly': boolean,
    'aria-relevant': { type: 'tokens', values: words('additions removals text all') },
    'aria-required': boolean,
    'aria-roledescription': text,
    'aria-rowcount': integer,
    'aria-rowindex': integer,
    'aria-rowindextext': text,
    'aria-rowspan': integer,
    'aria-selected': optionalBoolean,
    'aria-setsize': integer,
    'aria-sort': oneOf('ascending descending none other'),
    'aria-valuemax': number,
    'aria-valuemin': number,
    'aria-valuenow': number,
    'aria-valuetext': text,
  }),
);

export const ariaNames = (list: string): ReadonlySet<string> => new Set([...words(list)].map((name) => `aria-${name}`));

/** WAI-ARIA 1.3 §6.5. */
export const globalAttributes = ariaNames(`actions atomic braillelabel brailleroledescription busy controls current
  describedby description details dropeffect flowto grabbed hidden keyshortcuts label labelledby live owns relevant roledescription`);

/** Deprecated since WAI-ARIA 1.1, with nothing to take their place. */
export const deprecatedAttributes = ariaNames('dropeffect grabbed');

/** WAI-ARIA 1.3 §10: the properties that hold elements in place of an attribute's ids. */
export const referenceProperties: Readonly<Record<string, string>> = {
  'aria-actions': 'ariaActionsElements',
  'aria-activedescendant': 'ariaActiveDescendantElement',
  'aria-controls': 'ariaControlsElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-details': 'ariaDetailsElements',
  'aria-errormessage': 'ariaErrorMessageElements',
  'aria-flowto': 'ariaFlowToElements',
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-owns': 'ariaOwnsElements',
};
