import { shadow } from '../harness/markup.js';
import { testQuery } from '../harness/query-table.js';

testQuery('nameOf', {
  'references before a label and content': [
    '<button id="it" aria-labelledby="b gone a" aria-label="No">No</button><i id="a">file</i><i id="b">Delete</i>',
    'Delete file',
  ],
  'a reference to itself': [
    '<button id="it" aria-labelledby="it a" aria-label="Delete">X</button><i id="a">file</i>',
    'Delete file',
  ],
  'a reference to itself and to its label': [
    '<label id="a" for="it">Photo</label><button id="it" aria-labelledby="a it">Choose</button>',
    'Photo Choose',
  ],
  'references are followed one step': [
    '<button id="it" aria-labelledby="a"></button><p id="a" aria-labelledby="b">One</p><p id="b">Two</p>',
    'One',
  ],
  'references in a cycle': [
    '<button id="it" aria-labelledby="a">One</button><button id="a" aria-labelledby="it">Two</button>',
    'Two',
  ],
  'an empty reference': ['<button id="it" aria-labelledby="a">Send</button><i id="a"></i>', 'Send'],
  'a hidden reference, with all in it': [
    '<button id="it" aria-labelledby="a"></button><p id="a" hidden>Send <b hidden>now</b></p>',
    'Send now',
  ],
  'a shown reference, without its hidden parts': [
    '<button id="it" aria-labelledby="a"></button><p id="a">Send <b hidden>now</b></p>',
    'Send',
  ],
  'references by property': [
    '<button id="it">X</button><p>Close</p><script>it.ariaLabelledByElements = [document.querySelector("p")]</script>',
    'Close',
  ],
  'a blank aria-label': ['<button id="it" aria-label=" ">Send</button>', 'Send'],
  'several labels': ['<label for="it">Day</label><label>of travel <input id="it"></label>', 'Day of travel'],
  'a text field in a label': [
    '<label><input id="it" type="checkbox"> Repeat <input value="3" aria-label="count"> times</label>',
    'Repeat 3 times',
  ],
  'a select in a label': [
    '<label><input id="it" type="checkbox"> Every <select><option>day</option><option selected>week</option></select></label>',
    'Every week',
  ],
  'a slider in a label': [
    '<label><input id="it" type="checkbox"> Volume <span role="slider" aria-valuenow="3" aria-valuetext="low"></span></label>',
    'Volume low',
  ],
  'a list box in a label': [
    '<label><input id="it" type="checkbox"> In <span role="listbox"><i role="option">red</i><i role="option" aria-selected="true">blue</i></span></label>',
    'In blue',
  ],
  'a password in a label': [
    '<label><input id="it" type="checkbox"> Use <input type="password" value="abc"></label>',
    'Use',
    'Use •••',
  ],
  'a legend': ['<fieldset id="it"><legend>Seats</legend>Aisle</fieldset>', 'Seats'],
  'a caption': ['<table id="it"><caption>Fares</caption><tbody><tr><td>2.40</td></tr></tbody></table>', 'Fares'],
  'a title before a placeholder': ['<input id="it" title="City" placeholder="Leeds">', 'City'],
  'a graphic’s title': ['<svg id="it" role="img"><title>Map</title><desc>Of Leeds</desc></svg>', 'Map'],
  'inline content is joined': ['<a id="it" href="/">Time<b>table</b></a>', 'Timetable'],
  'blocks and breaks are set apart': ['<a id="it" href="/"><div>Time</div><div>and<br>tide</div></a>', 'Time and tide'],
  'an inline block is set apart': [
    '<a id="it" href="/">Time<b style="display: inline-block">table</b></a>',
    'Time table',
  ],
  'the names of descendants': [
    '<a id="it" href="/"><img src="a.png" alt="Basket"><b aria-label="3 items">3</b></a>',
    'Basket 3 items',
  ],
  'a visible part of invisible content': [
    '<h2 id="it">A <b style="visibility: hidden">B <i style="visibility: visible">C</i></b></h2>',
    'A C',
  ],
  'owned content comes last': ['<b id="a">now</b><button id="it" aria-owns="a">Send </button>', 'Send now'],
  'ownership in a cycle': ['<h2 id="it" aria-owns="a">Time <b id="a" aria-owns="it">table</b></h2>', 'Time table'],
  'slots and their fallback': [
    `<h2 id="it">${shadow('<slot name="a"></slot> and <slot name="b">tide</slot>')}Lost<i slot="a">Time</i></h2>`,
    'Time and tide',
  ],
  'text-transform': ['<h2 id="it" style="text-transform: capitalize">time and t<b>ide</b></h2>', 'Time And Tide'],
  'text-transform by language': [
    '<style>h2 { text-transform: uppercase }</style><h2 id="it" lang="tr">izmir</h2>',
    'İZMİR',
  ],
  'generated content': [
    '<style>a::before { content: "(" } a::after { content: attr(data-size) ")" }</style><a id="it" href="/" data-size="2">PDF </a>',
    '(PDF 2)',
  ],
  'the alternative of generated content': [
    '<style>a::before { content: "★" / "New" } a::after { content: "→" / "" }</style><a id="it" href="/">Routes</a>',
    'New Routes',
  ],
  counters: [
    '<style>main { counter-reset: part 2 } h2::before { counter-increment: part; content: "§" / counter(part, upper-roman) }</style><h2>Fees</h2><h2 id="it">Fares</h2>',
    'IV Fares',
  ],
  'a role that takes no name from content': ['<nav id="it">Home</nav>', ''],
  'a role that can’t be named': ['<p id="it" aria-label="Total">3</p>', ''],
  'a hidden element': ['<button id="it" hidden>Send</button>', ''],
});

testQuery('descriptionOf', {
  'references first': [
    '<button id="it" aria-describedby="a b" aria-description="No" title="No">Send</button><i id="a">At</i><i id="b" hidden>once</i>',
    'At once',
  ],
  'aria-description before a title': ['<button id="it" aria-description="At once" title="No">Send</button>', 'At once'],
  'a title that is not the name': ['<button id="it" title="At once">Send</button>', 'At once'],
  'a title that is the name': ['<button id="it" title="Send"></button>', ''],
  'a caption that is not the name': [
    '<table id="it" aria-label="Fares"><caption>In pounds</caption><tbody><tr><td>2.40</td></tr></tbody></table>',
    'In pounds',
  ],
  'a graphic’s description': ['<svg id="it" role="img"><title>Map</title><desc>Of Leeds</desc></svg>', 'Of Leeds'],
  'references by property': [
    '<input id="it"><p>In kilos</p><script>it.ariaDescribedByElements = [document.querySelector("p")]</script>',
    'In kilos',
  ],
});
