import { DECKS, PORTS, planted, QUESTIONS, ROUTES, SEATS, STYLES, TABS } from './site.js';

const each = (items, markup) => items.map(markup).join('');
const fault = (state) => (state ? planted(state) : '');
const button = (label, attributes) =>
  `<button type="button" class="btn btn-outline-dark" ${attributes}>${label}</button>`;

const field = (id, label, attributes = '') =>
  `<label class="form-label" for="${id}">${label}</label><input class="form-control" id="${id}" ${attributes}>`;

const check = (type, id, label, attributes = '') =>
  `<input class="form-check-input" type="${type}" id="${id}" ${attributes}><label class="form-check-label" for="${id}">${label}</label>`;

const modal = (id, title, label, state) => `
<div class="modal fade" id="${id}" tabindex="-1" aria-labelledby="${id}-title" aria-hidden="true">
  <div class="modal-dialog"><div class="modal-content">
    <div class="modal-header"><h2 class="modal-title fs-5 m-0" id="${id}-title">${title}</h2></div>
    <div class="modal-body">${field(`${id}-field`, label)} ${planted(state)}</div>
    <div class="modal-footer">${button('Close', 'data-bs-dismiss="modal"')}</div>
  </div></div>
</div>`;

const overlays = `
<div class="d-flex flex-wrap gap-3">
  <div class="dropdown">
    ${button('Actions', 'id="actions" data-bs-toggle="dropdown" aria-expanded="false"')}
    <ul class="dropdown-menu">
      <li><button type="button" class="dropdown-item" data-bs-toggle="modal" data-bs-target="#rename">Rename</button></li>
      <li><button type="button" class="dropdown-item">Copy</button>${planted('menu')}</li>
      <li><button type="button" class="dropdown-item">Share</button></li>
    </ul>
  </div>
  ${button('Edit trip', 'data-bs-toggle="modal" data-bs-target="#edit"')}
  ${button('Filters', 'data-bs-toggle="offcanvas" data-bs-target="#filters" aria-controls="filters"')}
  ${button('Fare details', 'id="fare" aria-expanded="false"')}
  ${button('Pin trip', 'id="pin"')}
  ${button('Keep trip', 'id="keep"')}
</div>
<div class="toast-container position-fixed bottom-0 end-0 p-2" role="status">
  <div class="toast" id="kept" data-bs-autohide="false">
    <div class="toast-body d-flex justify-content-between">
      Your trip is kept. ${planted('toast')}
      <button type="button" class="btn-close" data-bs-dismiss="toast" aria-label="Dismiss"></button>
    </div>
  </div>
</div>
${modal('edit', 'Edit the trip', 'Ticket number', 'dialog')}
${modal('rename', 'Rename the trip', 'New name', 'menu-dialog')}
<div class="offcanvas offcanvas-end" id="filters" tabindex="-1" aria-labelledby="filters-title">
  <div class="offcanvas-header">
    <h2 class="offcanvas-title fs-5" id="filters-title">Filters</h2>
    <button type="button" class="btn-close" data-bs-dismiss="offcanvas" aria-label="Close"></button>
  </div>
  <div class="offcanvas-body">
    <div class="form-check">${check('checkbox', 'direct', 'Direct boats only')}</div>
    ${planted('drawer')}
  </div>
</div>`;

const tab = ({ name }, index) => `
<li class="nav-item" role="presentation">
  <button type="button" class="nav-link ${index ? '' : 'active'}" id="tab-${name}" role="tab" aria-selected="${!index}"
    aria-controls="panel-${name}" data-bs-toggle="tab" data-bs-target="#panel-${name}">${name}</button>
</li>`;

const tabPanel = ({ name, text, state }, index) => `
<div class="tab-pane fade p-2 ${index ? '' : 'show active'}" id="panel-${name}" role="tabpanel" tabindex="0"
  aria-labelledby="tab-${name}">${text} ${fault(state)}</div>`;

const question = ({ name, text, state }) => `
<div class="accordion-item">
  <h3 class="accordion-header">
    <button type="button" class="accordion-button collapsed" aria-expanded="false" aria-controls="answer-${name}"
      data-bs-toggle="collapse" data-bs-target="#answer-${name}">${name}</button>
  </h3>
  <div class="accordion-collapse collapse" id="answer-${name}" data-bs-parent="#questions">
    <div class="accordion-body">${text} ${fault(state)}</div>
  </div>
</div>`;

const slide = (port, index) => `
<div class="carousel-item p-3 bg-light ${index ? '' : 'active'}" role="group" aria-roledescription="slide"
  aria-label="${index + 1} of ${PORTS.length}">Spend a day in ${port}. ${index === 1 ? planted('carousel') : ''}</div>`;

const information = `
<ul class="nav nav-tabs" role="tablist" aria-label="About the crossing">${each(TABS, tab)}</ul>
<div class="tab-content">${each(TABS, tabPanel)}</div>
<div class="accordion my-3" id="questions">${each(QUESTIONS, question)}</div>
${button('Small print', 'data-bs-toggle="collapse" data-bs-target="#terms" aria-expanded="false" aria-controls="terms"')}
<div class="collapse" id="terms"><p class="p-2">Tickets last a month. ${planted('disclosure')}</p></div>
<section class="carousel slide mt-3" id="outings" aria-roledescription="carousel" aria-label="Outings">
  ${button('Previous slide', 'data-bs-target="#outings" data-bs-slide="prev"')}
  ${button('Next slide', 'data-bs-target="#outings" data-bs-slide="next"')}
  <div class="carousel-inner mt-2" aria-live="polite">${each(PORTS, slide)}</div>
</section>`;

const seat = (name, index) =>
  `<div class="form-check">${check('radio', name, name, `name="seat" ${index ? '' : 'checked'}`)}</div>`;

const choices = `
<label class="form-label" for="deck">Deck</label>
<select class="form-select" id="deck">${each(DECKS, (deck) => `<option>${deck}</option>`)}</select>
<div class="form-check">${check('checkbox', 'bicycle', 'Bicycle')}</div>
<div class="form-check form-switch">${check('checkbox', 'return', 'Return trip', 'role="switch"')}</div>
<fieldset><legend class="fs-6">Seat</legend>${each(SEATS, seat)}</fieldset>
<label class="form-label" for="budget">Budget</label>
<input type="range" class="form-range" id="budget" step="5" value="40">
${field('adults', 'Adults', 'type="number" min="1" max="9" value="2"')}
<div class="btn-toolbar mt-3" role="toolbar" aria-label="Style of notes">
  <div class="btn-group" role="group" aria-label="Lettering">
    ${each(STYLES, (style) => button(style, 'data-bs-toggle="button" aria-pressed="false"'))}
  </div>
</div>`;

const brochure = `
<form novalidate>
  <div class="mb-3">
    ${field('name', 'Your name (required)', 'required autocomplete="name"')}
    <div class="invalid-feedback" id="name-error">Enter your name. ${planted('form-errors')}</div>
  </div>
  <div class="mb-3">
    ${field('email', 'Your email (required)', 'required type="email" autocomplete="email"')}
    <div class="invalid-feedback" id="email-error">Enter an address like jo@example.com.</div>
  </div>
  <button class="btn btn-dark">Ask for a brochure</button>
  <p role="status"></p>
</form>`;

const PAGES = {
  Bookings: `<h2>Your trip</h2>${overlays}<h2>Before you go</h2>${information}<h2>Choices</h2>${choices}<h2>Brochure</h2>${brochure}`,
  Timetable: `<p>The first boat leaves at seven, and the last at nine in the evening.</p>${planted('route')}`,
};

export function pageOf(route) {
  const link = ({ name, href }) =>
    `<a class="nav-link" href="${href}" data-route ${name === route.name ? 'aria-current="page"' : ''}>${name}</a>`;
  return `
<header>
  <nav class="navbar navbar-expand-sm px-3" aria-label="Site">
    <span class="navbar-brand">Island Ferries</span>
    <button type="button" class="navbar-toggler" aria-label="Site menu" aria-expanded="false" aria-controls="links"
      data-bs-toggle="collapse" data-bs-target="#links"><span class="navbar-toggler-icon"></span></button>
    <div class="collapse navbar-collapse" id="links">
      <div class="navbar-nav">${each(ROUTES, link)}</div>
      <div class="d-sm-none">${planted('phone-menu')}</div>
    </div>
  </nav>
</header>
<main><h1 tabindex="-1">${route.name}</h1>${PAGES[route.name]}</main>`;
}
