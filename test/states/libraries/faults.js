const PICTURE =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 5'%3E%3Cpath d='M0 3h8L6 5H2zM4 0v3H2z' fill='%23369'/%3E%3C/svg%3E";
const ICON = '<svg aria-hidden="true" width="24" height="24"><path d="M4 10h16v4H4zM10 4h4v16h-4z"/></svg>';
const CONTROL = 'margin:4px;padding:6px;border:1px solid #555;color:#111;background:#fff';

/** Each kind of fault: the criterion that it breaks, and its markup. */
const KINDS = {
  'image-without-alt': ['1.1.1', `<img src="${PICTURE}" width="64" height="40">`],
  'nameless-graphic': ['1.1.1', '<svg role="img" width="24" height="24"><path d="M12 2l10 20H2z" fill="#c60"/></svg>'],
  'bad-autocomplete': [
    '1.3.5',
    `<input aria-label="Your phone" placeholder="Your phone" autocomplete="phone" size="12" style="${CONTROL}">`,
  ],
  'pale-text': ['1.4.3', '<span style="margin-left:4px;color:#aaa;background:#fff">Few seats left</span>'],
  'too-wide': [
    '1.4.10',
    '<span style="display:block;width:560px">Boats may leave early or late in bad weather, so ask at the pier on the day that you travel.</span>',
  ],
  'nameless-link': ['2.4.4', `<a href="#top" style="display:inline-block;padding:4px">${ICON}</a>`],
  'no-focus-indicator': [
    '2.4.7',
    `<button type="button" style="${CONTROL};outline:none!important;box-shadow:none!important">Compare</button>`,
  ],
  'label-not-in-name': ['2.5.3', `<button type="button" aria-label="Continue" style="${CONTROL}">Next boat</button>`],
  'bad-language': ['3.1.2', '<span lang="francais" style="margin-left:4px">Bon voyage à tous</span>'],
  'nameless-button': ['4.1.2', `<button type="button" style="${CONTROL}">${ICON}</button>`],
  'nameless-field': ['4.1.2', `<input size="10" style="${CONTROL}">`],
  'bad-aria-value': [
    '4.1.2',
    `<span role="checkbox" aria-checked="unticked" tabindex="0" style="display:inline-block;${CONTROL}">Remind me</span>`,
  ],
};

const click = (role, name) => ({ action: 'click', role, name });

/** One way to each state. The apps use the same names. */
const STEPS = {
  dialog: [click('button', 'Edit trip')],
  menu: [click('button', 'Actions')],
  submenu: [click('button', 'Actions'), click('menuitem', 'Share')],
  'menu-dialog': [click('button', 'Actions'), click('menuitem', 'Rename')],
  'menu-bar': [click('menuitem', 'View')],
  'second-tab': [click('tab', 'Times')],
  'third-tab': [click('tab', 'Access')],
  select: [click('combobox', 'Deck')],
  combobox: [click('combobox', 'Port')],
  'combobox-typed': [{ action: 'fill', role: 'combobox', name: 'Port', value: 'a' }],
  'date-picker': [click('button', 'Choose date')],
  accordion: [click('button', 'Luggage')],
  disclosure: [click('button', 'Small print')],
  drawer: [click('button', 'Filters')],
  carousel: [click('button', 'Next slide')],
  popover: [click('button', 'Fare details')],
  tooltip: [{ action: 'hover', role: 'button', name: 'Pin trip' }],
  toast: [click('button', 'Keep trip')],
  'form-errors': [click('button', 'Ask for a brochure')],
  route: [click('link', 'Timetable')],
  'phone-menu': [click('button', 'Site menu')],
};

const OWN_STEPS = {
  'react-aria-select': [click('button', 'Deck')],
  'bootstrap-menu-dialog': [click('button', 'Actions'), click('button', 'Rename')],
};

const PLANTED = {
  radix: {
    dialog: 'nameless-field',
    menu: 'pale-text',
    submenu: 'image-without-alt',
    'menu-dialog': 'no-focus-indicator',
    'menu-bar': 'nameless-graphic',
    'second-tab': 'too-wide',
    'third-tab': 'nameless-link',
    select: 'pale-text',
    accordion: 'bad-aria-value',
    popover: 'nameless-button',
    tooltip: 'pale-text',
    toast: 'image-without-alt',
    'form-errors': 'bad-language',
    route: 'label-not-in-name',
    'phone-menu': 'nameless-link',
  },
  mui: {
    dialog: 'too-wide',
    menu: 'image-without-alt',
    'menu-dialog': 'nameless-button',
    'second-tab': 'no-focus-indicator',
    'third-tab': 'bad-autocomplete',
    select: 'bad-language',
    combobox: 'pale-text',
    'combobox-typed': 'pale-text',
    'date-picker': 'nameless-button',
    accordion: 'nameless-field',
    popover: 'nameless-link',
    tooltip: 'image-without-alt',
    toast: 'pale-text',
    'form-errors': 'nameless-graphic',
    route: 'bad-aria-value',
    'phone-menu': 'label-not-in-name',
  },
  'react-aria': {
    dialog: 'bad-aria-value',
    menu: 'bad-language',
    submenu: 'pale-text',
    'menu-dialog': 'nameless-field',
    'second-tab': 'image-without-alt',
    'third-tab': 'label-not-in-name',
    select: 'pale-text',
    combobox: 'pale-text',
    'combobox-typed': 'bad-language',
    'date-picker': 'nameless-link',
    accordion: 'too-wide',
    popover: 'no-focus-indicator',
    tooltip: 'nameless-graphic',
    toast: 'nameless-button',
    'form-errors': 'pale-text',
    route: 'bad-autocomplete',
    'phone-menu': 'image-without-alt',
  },
  bootstrap: {
    dialog: 'no-focus-indicator',
    menu: 'nameless-link',
    'menu-dialog': 'bad-autocomplete',
    'second-tab': 'nameless-field',
    'third-tab': 'pale-text',
    accordion: 'label-not-in-name',
    disclosure: 'bad-language',
    drawer: 'bad-aria-value',
    carousel: 'image-without-alt',
    popover: 'image-without-alt',
    tooltip: 'pale-text',
    toast: 'nameless-graphic',
    'form-errors': 'pale-text',
    route: 'too-wide',
    'phone-menu': 'nameless-button',
  },
};

export const APPS = Object.keys(PLANTED);

/** `name` is the value of the element's `data-fault`. A state with a `width` exists only on a screen that narrow. */
export const FAULTS = APPS.flatMap((app) =>
  Object.entries(PLANTED[app]).map(([state, kind]) => {
    const name = `${app}-${state}`;
    const fault = { name, app, state, kind, criterion: KINDS[kind][0], steps: OWN_STEPS[name] ?? STEPS[state] };
    return state === 'phone-menu' ? { ...fault, width: 320 } : fault;
  }),
);

export function faultMarkup(app, state) {
  const [, markup] = KINDS[PLANTED[app][state]];
  return markup.replace(/^<\w+/, `$& data-fault="${app}-${state}"`);
}
