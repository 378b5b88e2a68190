import { faultMarkup } from '../faults.js';

const app = location.pathname.split('/')[1];
export const hasFaults = new URLSearchParams(location.search).has('faults');

/** The markup of the fault that belongs in a state, if the address asks for faults. */
export const planted = (state) => (hasFaults ? faultMarkup(app, state) : '');

export const ROUTES = [
  { name: 'Bookings', href: `/${app}/${location.search}` },
  { name: 'Timetable', href: `/${app}/timetable${location.search}` },
];

export const currentRoute = () => ROUTES[location.pathname.endsWith('/timetable') ? 1 : 0];

/** Takes over the links that have `data-route`. `draw` shows a route before it returns. */
export function startRouter(draw) {
  let drawn;

  function update() {
    const route = currentRoute();
    if (route === drawn) return;
    document.title = `${route.name} - Island Ferries`;
    draw(route);
    if (drawn) document.querySelector('h1').focus();
    drawn = route;
  }

  document.addEventListener('click', (event) => {
    const link = event.target.closest('a[data-route]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, '', link.href);
    update();
  });
  window.addEventListener('popstate', update);
  update();
}

export const PORTS = ['Oban', 'Mallaig', 'Ullapool', 'Tarbert'];
export const DECKS = ['Upper', 'Middle', 'Lower'];
export const SEATS = ['Window', 'Aisle', 'Lounge'];
export const STYLES = ['Bold', 'Italic', 'Underline'];

export const TABS = [
  { name: 'Fares', text: 'Adults pay ten pounds each way.' },
  { name: 'Times', text: 'Boats leave every two hours.', state: 'second-tab' },
  { name: 'Access', text: 'Every deck has a lift.', state: 'third-tab' },
];

export const QUESTIONS = [
  { name: 'Pets', text: 'Dogs travel free on a lead.' },
  { name: 'Luggage', text: 'You may bring two bags.', state: 'accordion' },
];
