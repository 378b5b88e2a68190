import type { CssCheck } from './check.js';
import {
  ARIA_HIDDEN,
  ARIA_LABELLED,
  anyElement,
  CONTROL,
  HEADING,
  IMAGE_FILES,
  LABELLED,
  REPLACED,
  TAB_STOP,
  withAttribute,
} from './selectors.js';

/** CSS can't read a link's text, so one with a label, a description or any element inside may well give notice. */
const BARE_LINK = `a:not(${LABELLED},[aria-describedby],:has(*))`;
const endingIn = (files: string): string => withAttribute('href$=', files);
const MEDIA_SITES = withAttribute(
  'href*=',
  '//youtube.com/|.youtube.com/|//youtu.be/|//vimeo.com/|//open.spotify.com/|//spotify.com/|//soundcloud.com/',
);
const MOUSE_HANDLER = ':is([onclick],[ondblclick],[onmousedown],[onmouseup])';
const NOT_OPERABLE = `:not(${CONTROL},[tabindex],[contenteditable],label,option,area,html,body,dialog,:is(a[href],button,label) *,${ARIA_HIDDEN})`;

/** A value in a list of settings ends at a separator or with the attribute. */
const setting = (values: string): string =>
  `:is(${withAttribute('content$=', values)},${withAttribute('content*=', values.replace(/\||$/g, ',$&'))},${withAttribute('content*=', values.replace(/\||$/g, ' $&'))})`;

export const warningChecks: readonly CssCheck[] = [
  {
    code: 'W0000',
    message: 'An access key may clash with other shortcuts. Remove accesskey.',
    why: 'Screen readers and browsers use the same keys, and few people ever learn a page’s own.',
    ...anyElement('[accesskey]:not([accesskey=""])'),
    offender: '<button accesskey="s">Save</button>',
    nearMiss: '<button aria-keyshortcuts="Control+S">Save</button>',
  },
  {
    code: 'W0001',
    message: 'Sound or video starts by itself. Remove autoplay.',
    why: 'Sound drowns out a screen reader, and motion distracts people or makes them ill.',
    replaced: ':is(audio,video)[autoplay]',
    offender: '<video autoplay controls></video>',
    nearMiss: '<video controls></video>',
  },
  {
    code: 'W0002',
    message: 'An element answers to the mouse but takes no focus. Use a <button>.',
    why: 'People who use a keyboard or a screen reader can’t operate it.',
    selector: `${MOUSE_HANDLER}${NOT_OPERABLE}:not(${REPLACED},:has(${TAB_STOP}))`,
    replaced: `${MOUSE_HANDLER}${NOT_OPERABLE}${REPLACED}`,
    offender: '<div onclick="save()">Save</div>',
    nearMiss: '<div onclick="save()"><button>Save</button></div>',
  },
  {
    code: 'W0003',
    message: 'An image’s alt is a file name, a placeholder or starts with "image of". Say what it shows.',
    why: 'A screen reader already says that it is an image, and a file name tells nothing.',
    replaced: `:is(img,input[type=image]):is(${withAttribute('alt$=', IMAGE_FILES)},${withAttribute('alt=', 'image|img|photo|picture|graphic|alt|placeholder|spacer|untitled|undefined')},${withAttribute('alt^=', 'http://|https://|image of |picture of |graphic of ')})`,
    rule: 'image-name-meaningful',
    offender: '<img src="a.png" alt="IMG_2041.JPG">',
    nearMiss: '<img src="a.png" alt="A picture gallery">',
  },
  {
    code: 'W0004',
    message: 'An inline style is !important. Move it to a style sheet.',
    why: 'It overrules the styles with which people make a page readable for themselves.',
    ...anyElement(`${withAttribute('style*=', '!important|! important')}`),
    offender: '<p style="color: #333 !important">Fares</p>',
    nearMiss: '<p style="background: url(important.png)">Fares</p>',
  },
  {
    code: 'W0005',
    message: 'Inline elements break this phrase up. Style it with fewer elements.',
    why: 'VoiceOver on a phone reads each piece as a separate item, so a heading or a word falls apart.',
    selector: `${HEADING}:has(>span:not(:empty,[aria-hidden=true])+span:not(:empty,[aria-hidden=true])):not(${ARIA_LABELLED},[role=text])`,
    offender: '<h2><span>Sum</span><span>mer</span></h2>',
    nearMiss: '<h2><span role="text"><span>Sum</span><span>mer</span></span></h2>',
  },
  {
    code: 'W0006',
    message: 'A link opens a new window. Say so in a <span> inside it.',
    why: 'People who can’t see the new window find that the Back button has stopped working.',
    selector: `${BARE_LINK}[href][target=_blank i]`,
    offender: '<a href="/terms" target="_blank">Terms</a>',
    nearMiss: '<a href="/terms" target="_blank">Terms <small>(opens a new tab)</small></a>',
  },
  {
    code: 'W0007',
    message: 'Underlined text looks like a link. Use <em> or <strong>.',
    why: 'People try to click it, and then trust real links less.',
    selector: 'u:not(a *,button *,label *)',
    offender: '<p>Do <u>not</u> feed the gulls.</p>',
    nearMiss: '<a href="/terms"><u>Terms</u></a>',
  },
  {
    code: 'W0008',
    message: 'A title attribute shows only under the mouse. Put what it says in the page.',
    why: 'People who use a keyboard or a touch screen never see it.',
    ...anyElement('body [title]:not([title=""],iframe,abbr,dfn,style,link)'),
    offender: '<span title="Return fare">4.80</span>',
    nearMiss: '<abbr title="Kilometres">km</abbr><iframe title="Map"></iframe>',
  },
  {
    code: 'W0009',
    message: 'A control inside aria-hidden content takes focus. Use the inert attribute.',
    why: 'The Tab key stops there, and the screen reader says nothing.',
    ...anyElement(`[aria-hidden=true] ${TAB_STOP}:not([hidden])`),
    rule: 'aria-hidden-not-focusable',
    offender: '<div aria-hidden="true"><a href="/offers">Offers</a></div>',
    nearMiss: '<div aria-hidden="true" inert><a href="/offers">Offers</a></div>',
  },
  {
    code: 'W0010',
    message: 'role="text" stops this heading from being one. Put the role on a span inside it.',
    why: 'Screen reader users can no longer jump to it.',
    selector: ':is(h1,h2,h3,h4,h5,h6)[role=text]',
    offender: '<h2 role="text">Fares</h2>',
    nearMiss: '<h2><span role="text">Fares</span></h2>',
  },
  {
    code: 'W0011',
    message: 'A link acts as a button. Use a <button>.',
    why: 'People expect a link to lead somewhere, and a button to answer to the space bar.',
    selector: 'a:is([href="#"],[href="#!"],[href^="javascript:" i],[role=button])',
    offender: '<a href="javascript:save()">Save</a>',
    nearMiss: '<a href="#fares">Fares</a>',
  },
  {
    code: 'W0012',
    message: 'A section or an article has no heading. Add one, or use a <div>.',
    why: 'People who skim by headings pass it by.',
    selector: `:is(section,article):not([role],${LABELLED},:has(${HEADING}))`,
    offender: '<section><p>Boats leave hourly.</p></section>',
    nearMiss: '<section><header><h2>Times</h2></header></section>',
  },
  {
    code: 'W0013',
    message: 'A link leads to a file. Give its type in a <span> inside it, and check that the file is accessible.',
    why: 'A document or an image opens in another program, where people may be unable to read it.',
    selector: `${BARE_LINK}${endingIn(`.pdf|.doc|.docx|.xls|.xlsx|.ppt|.pptx|.pptm|.odt|.ods|.rtf|.txt|${IMAGE_FILES}`)}`,
    offender: '<a href="/times.PDF">Timetable</a>',
    nearMiss: '<a href="/pdf-help.html">Help</a><a href="/times.pdf">Timetable <small>(PDF)</small></a>',
  },
  {
    code: 'W0014',
    message: 'A link leads to audio or video. Say so in a <span> inside it, and check for captions.',
    why: 'Sound may start without warning, and deaf people need captions or a transcript.',
    selector: `${BARE_LINK}:is(${MEDIA_SITES},${endingIn('.mp3|.mp4|.m4a|.mov|.ogg|.wav|.webm')})`,
    offender: '<a href="https://youtu.be/ferry">The crossing</a>',
    nearMiss: '<a href="/blog/youtube.com-tips">Tips</a>',
  },
  {
    code: 'W0015',
    message: 'An image uses longdesc. Link to the description instead.',
    why: 'The attribute is obsolete, and most browsers offer no way to follow it.',
    replaced: 'img[longdesc]',
    offender: '<img src="chart.png" alt="Sales" longdesc="sales.html">',
    nearMiss: '<img src="chart.png" alt="Sales" aria-details="sales">',
  },
  {
    code: 'W0016',
    message: 'The viewport turns zoom off. Remove user-scalable and maximum-scale.',
    why: 'People with low vision pinch to enlarge a page.',
    selector: `html:has(meta[name=viewport i]:is([content*="user-scalable=no" i],[content*="maximum-scale=1." i],${setting('user-scalable=0|maximum-scale=1')}))`,
    rule: 'zoom-allowed',
    offender:
      '<html lang="en"><title>Fares</title><meta name="viewport" content="maximum-scale=1, width=device-width"></html>',
    nearMiss:
      '<html lang="en"><title>Fares</title><meta name="viewport" content="initial-scale=1, maximum-scale=10"></html>',
  },
  {
    code: 'W0017',
    message: 'A control is hidden from screen readers but takes focus. Remove aria-hidden.',
    why: 'The Tab key stops there, and the screen reader says nothing.',
    ...anyElement(`[aria-hidden=true]${TAB_STOP}:not([hidden])`),
    rule: 'aria-hidden-not-focusable',
    offender: '<button aria-hidden="true">Close</button>',
    nearMiss: '<button aria-hidden="true" tabindex="-1">Close</button>',
  },
  {
    code: 'W0018',
    message: 'An element has the role of a button or a link. Use <button> or <a href>.',
    why: 'The native element brings focus and keys with it, and the role brings neither.',
    ...anyElement(':is(div,span,p,li,i,img):is([role=button],[role=link])'),
    offender: '<div role="button" tabindex="0">Save</div>',
    nearMiss: '<button role="switch" aria-checked="true">Alerts</button>',
  },
  {
    code: 'W0019',
    message: 'A link uses plain HTTP. Use https.',
    why: 'The browser may put a warning page in the way, and others on the network can change what is read.',
    selector: `a[href^="http://" i]:not(${withAttribute('href^=', 'http://localhost|http://127.|http://[::1]')})`,
    offender: '<a href="http://example.com/">Tides</a>',
    nearMiss: '<a href="https://example.com/">Tides</a><a href="http://localhost:3000/">Preview</a>',
  },
  {
    code: 'W0020',
    message: 'A placeholder is a field’s only label. Add a <label>.',
    why: 'It vanishes as soon as someone types, and is usually faint.',
    replaced: `:is(input,textarea)[placeholder]:not(${LABELLED},${ARIA_HIDDEN},[hidden],label *)`,
    unlessPageHas: { selector: 'label[for]', exempt: '[id]' },
    offender: '<input placeholder="Postcode">',
    nearMiss: '<label>Postcode <input placeholder="LS1 4DY"></label>',
  },
  {
    code: 'W0021',
    message: 'A label is empty, or labels nothing. Give it text, and a field inside it or a for attribute.',
    why: 'The field that it was meant for is announced without it.',
    // Any other element inside it may be a custom field.
    selector: `label:is(:empty:not(${LABELLED}),[for=""],:not([for],[id],:has(:not(b,br,em,i,small,span,strong))))`,
    offender: '<label>Postcode</label> <input aria-label="Postcode">',
    nearMiss: '<label>Postcode <input></label>',
  },
  {
    code: 'W0022',
    message: 'CSS reverses or reorders this content. Change the order in the markup.',
    why: 'Screen readers and the Tab key follow the markup, not what is seen.',
    ...anyElement(
      `:is(${withAttribute('style*=', 'row-reverse|column-reverse|wrap-reverse| order:|;order:')},[style^="order:" i],.flex-row-reverse,.flex-col-reverse,.flex-column-reverse)`,
    ),
    offender: '<div style="display: flex; flex-direction: row-reverse"><p>One</p><p>Two</p></div>',
    nearMiss: '<div style="display: flex; border: 1px solid"><p>One</p><p>Two</p></div>',
  },
  {
    code: 'W0023',
    message: 'A table has no caption. Add a <caption> that says what it holds.',
    why: 'Screen reader users pick a table from a list by its caption.',
    selector: `table:not([role=none],[role=presentation],${LABELLED},:has(>caption),figure:has(>figcaption)>*)`,
    offender: '<table><tr><th>Fare</th></tr><tr><td>2.40</td></tr></table>',
    nearMiss: '<table><caption>Fares</caption><tr><td>2.40</td></tr></table>',
  },
];
