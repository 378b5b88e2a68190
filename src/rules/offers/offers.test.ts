import { testFixes } from '../../../test/harness/fix-table.js';

/** The `§` marks where the attribute is added. */
const gains = (markup, attribute) => ({ from: markup.replace('§', ''), to: markup.replace('§', ` ${attribute}`) });
const labelled = (markup, name) => gains(markup, `aria-label="${name}"`);
const changes = (from, before, after) => ({ from, to: from.replace(before, after) });
const stays = (from) => ({ from });
const german = (body) => `<html lang="de"><head><title>Fähre</title></head><body>${body}</body></html>`;

/** Many controls share a page, as each page costs two loads. */
function all(...cases) {
  return { from: cases.map(({ from }) => from).join('\n'), to: cases.map(({ from, to = from }) => to).join('\n') };
}
const button = (content, name) => labelled(`<button§>${content}</button>`, name);
const inGerman = ({ from, to }) => ({ from: german(from), to: german(to) });

testFixes(
  {
    'button-name': {
      'the icons of common sets': all(
        button('<i class="fas fa-fw fa-2x fa-times"></i>', 'Close'),
        button('<i class="fa-solid fa-bars"></i>', 'Menu'),
        button('<i class="bi bi-trash3-fill"></i>', 'Delete'),
        button('<i class="bi bi-x-circle"></i>', 'Close'),
        button(
          '<span class="material-icons" style="font-family: Material Icons" aria-hidden="true">more_vert</span>',
          'More options',
        ),
        button('<i class="ion-ios-gear"></i>', 'Settings'),
        button('<i data-lucide="chevron-left"></i>', 'Previous'),
        button('<svg class="feather feather-edit-2"></svg>', 'Edit'),
        button('<svg><use href="#icon-search"></use></svg>', 'Search'),
        button('<i class="fa fa-align-left"></i>', 'Align left'),
      ),
      'its code and its words': all(
        labelled('<button data-card-widget="collapse"§><i class="fa fa-minus"></i></button>', 'Collapse'),
        labelled('<button data-bs-dismiss="modal"§></button>', 'Close'),
        labelled('<button class="carousel-control-prev"§></button>', 'Previous'),
        labelled('<button id="bookSeatBtn"§></button>', 'Book seat'),
        labelled('<button data-original-title="Fares &amp; passes"§></button>', 'Fares &amp; passes'),
        button('<svg aria-hidden="true"><title>Zoom to fit</title></svg>', 'Zoom to fit'),
        button('<span aria-hidden="true">×</span>', 'Close'),
      ),
      'nothing to go on': stays(
        '<button class="btn menu-item" id="x7f3k"><i class="fa fa-circle fa-lg"></i></button><button></button>',
      ),
      'no English on a German page': inGerman(
        all(
          button('<span hidden>Schließen</span>', 'Schließen'),
          button('<i class="fab fa-github"></i>', 'GitHub'),
          stays('<button data-action="close"><i class="fa fa-times"></i></button>'),
        ),
      ),
      'a page with no lang that reads as English': labelled(
        '<html><body><p>The ferry leaves at nine and is back in the harbour by the evening.</p><button§><i class="fa fa-times"></i></button></body></html>',
        'Close',
      ),
      'a page with no lang that reads as German': stays(
        '<html><body><p>Die Fähre legt um neun Uhr ab und ist am Abend wieder im Hafen.</p><button><i class="fa fa-times"></i></button></body></html>',
      ),
    },
    'link-name': {
      'hidden text and addresses': all(
        labelled('<a href="#"§><span hidden>Inbox <b class="badge">3</b></span></a>', 'Inbox'),
        labelled('<a href="https://www.linkedin.com/company/ferry"§></a>', 'LinkedIn'),
        labelled('<a href="mailto:desk@example.com?subject=Hi"§></a>', 'Email desk@example.com'),
        labelled('<a href="#fares"§></a><h2 id="fares">Fares</h2>', 'Fares'),
        labelled('<a href="/help/lost-property.html"§></a>', 'Lost property'),
        gains('<a href="#"><img src="cart.png"§></a>', 'alt="Shopping cart"'),
        stays('<a href="#"></a>'),
      ),
    },
    'image-name': {
      'a caption, a tooltip or a file name': all(
        gains(
          '<figure><img src="1.jpg"§><p>© A. Reed</p><figcaption>The weir at dawn</figcaption></figure>',
          'alt="The weir at dawn"',
        ),
        gains('<img src="2.jpg" data-caption="Pier 4"§>', 'alt="Pier 4"'),
        gains('<img src="heron-on-the-weir_800x600.3fa9c2d1.jpg"§>', 'alt="Heron on the weir"'),
        labelled('<span role="img" class="fa fa-exclamation-triangle"§></span>', 'Warning'),
      ),
      'words that only tell versions apart when they come last': all(
        gains('<img src="big-ben-small.jpg"§>', 'alt="Big ben"'),
        gains('<img src="new-york_final_copy.jpg"§>', 'alt="New york"'),
        gains('<img src="crop-tool.png"§>', 'alt="Crop tool"'),
      ),
      'no filler': stays(
        '<img src="screen-shot-2.png"><img src="new-file.png"><img src="IMG_2041.jpg"><img src="photo1.png"><img src="xkqzrtv.png"><img src="hero-banner.png"><img src="3.png" data-title="Image">',
      ),
    },
    'image-name-meaningful': {
      'a file name as the alt': changes(
        '<img src="tide_table.png" alt="tide_table.png">',
        /alt=".*"/,
        'alt="Tide table"',
      ),
    },
    'image-name-direct': {
      'a preamble': changes('<img src="1.png" alt="An image of: a heron">', 'An image of: a', 'A'),
    },
    'decorative-image-hidden': {
      'a title, and a tabindex': all(
        changes('<img src="1.png" alt="" title="Heron">', 'alt=""', 'alt="Heron"'),
        changes('<img src="2.png" alt="" tabindex="0">', ' tabindex="0"', ''),
      ),
    },
    'image-name-not-repeated': {
      'the text of its link': changes('<a href="/b"><img src="1.png" alt="Basket"> Basket</a>', '"Basket"', '""'),
    },
    'image-title-agrees': {
      'a title that says more': changes('<img src="1.png" alt="Tick" title="In stock">', 'Tick', 'Tick: In stock'),
    },
    'no-longdesc': {
      'a page': changes(
        '<img src="1.png" alt="Sales" longdesc="sales.html">',
        ' longdesc="sales.html">',
        '><a href="sales.html">Description of Sales</a>',
      ),
    },
    'image-button-name': { 'its file': gains('<input type="image" src="btn_search.gif"§>', 'alt="Search"') },
    'svg-name': { 'its symbol': labelled('<svg role="img"§><use href="#bell"></use></svg>', 'Notifications') },
    'frame-name': {
      'its page or its name': {
        ...all(
          gains('<iframe src="tides.html"§></iframe>', 'title="Tide table"'),
          gains('<iframe name="seat-map"§></iframe>', 'title="Seat map"'),
        ),
        files: { 'tides.html': '<!doctype html><title>Tide table | Example page</title>' },
      },
    },
    'field-name': {
      'its name, before a remark or the heading of the page': all(
        labelled('<section><p>Your basket is empty.</p><input name="voucher"§></section>', 'Voucher'),
        labelled('<section><h1>Shop</h1><select name="sort"§><option>Newest</option></select></section>', 'Sort'),
      ),
    },
    'dialog-name': {
      'its heading': {
        from: '<dialog open><h2>Cancel the trip?</h2></dialog>',
        to: '<dialog open aria-labelledby="cancel-the-trip-label"><h2 id="cancel-the-trip-label">Cancel the trip?</h2></dialog>',
      },
    },
    'widget-name': {
      'the text beside it, or its place in a table': all(
        labelled('<div>Upload <b>40%</b> <progress value="0.4"§></progress></div>', 'Upload'),
        labelled(
          '<table><tr><th>Ship</th><th>Load</th></tr><tr><td>Heron</td><td><meter value="1"§></meter></td></tr></table>',
          'Load: Heron',
        ),
      ),
    },
    'name-has-words': {
      'a sign, or its title': all(
        labelled('<a href="#2"§>»</a>', 'Next'),
        labelled('<a href="#a" title="Link to this heading"§>¶</a>', 'Link to this heading'),
      ),
    },
    'label-in-name': {
      'a name that says no more, and one that does': all(
        changes('<button aria-label="Submit">Send</button>', ' aria-label="Submit"', ''),
        changes('<button aria-label="Pay for the order">Send</button>', '"Pay', '"Send: Pay'),
      ),
    },
  },
  { probes: 'none' },
);
