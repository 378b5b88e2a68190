import { Popover, Tab, Toast, Tooltip } from 'bootstrap';
import { pageOf } from './bootstrap-pages.js';
import { planted, ROUTES, startRouter } from './site.js';
import './bootstrap.css';

const byId = (id) => document.getElementById(id);
let tips = [];

/** Bootstrap's own triggers let a tooltip go as the pointer moves on to it, which fails 1.4.13. */
function addTooltip(button) {
  const title = `Puts it first in your list. ${planted('tooltip')}`;
  const tooltip = new Tooltip(button, { title, html: true, sanitize: false, trigger: 'manual', animation: false });
  const tip = () => byId(button.getAttribute('aria-describedby'));
  const show = () => tip() || tooltip.show();
  function hideIfLeft() {
    if (!button.matches(':hover, :focus') && !tip()?.matches(':hover') && button.isConnected) tooltip.hide();
  }
  const hideSoon = () => setTimeout(hideIfLeft, 300);
  button.addEventListener('mouseenter', show);
  button.addEventListener('focus', show);
  button.addEventListener('mouseleave', hideSoon);
  button.addEventListener('blur', hideIfLeft);
  button.addEventListener('inserted.bs.tooltip', () => tip().addEventListener('mouseleave', hideSoon));
  return tooltip;
}

function addPopover(button) {
  const content = `The fare includes harbour dues. ${planted('popover')}`;
  const options = { content, html: true, sanitize: false, placement: 'bottom', trigger: 'manual', animation: false };
  const popover = new Popover(button, options);
  button.addEventListener('click', () => (button.ariaExpanded === 'true' ? popover.hide() : popover.show()));
  button.addEventListener('blur', () => popover.hide());
  button.addEventListener('show.bs.popover', () => button.setAttribute('aria-expanded', true));
  button.addEventListener('hide.bs.popover', () => button.setAttribute('aria-expanded', false));
  return popover;
}

function validate(event) {
  event.preventDefault();
  const form = event.target;
  for (const field of form.querySelectorAll('input')) {
    const { valid } = field.validity;
    field.classList.toggle('is-invalid', !valid);
    field.setAttribute('aria-invalid', !valid);
    if (valid) field.removeAttribute('aria-describedby');
    else field.setAttribute('aria-describedby', `${field.id}-error`);
  }
  const firstInvalid = form.querySelector('.is-invalid');
  firstInvalid?.focus();
  form.querySelector('[role="status"]').textContent = firstInvalid ? '' : 'Your brochure is on its way.';
}

function startBookings() {
  tips = [addTooltip(byId('pin')), addPopover(byId('fare'))];
  for (const tab of document.querySelectorAll('[role="tab"]')) Tab.getOrCreateInstance(tab);
  byId('keep').addEventListener('click', () => Toast.getOrCreateInstance(byId('kept')).show());
  byId('kept').addEventListener('hide.bs.toast', () => byId('keep').focus());
  // The item that opened this dialog is hidden by now, so Bootstrap can't return focus to it.
  byId('rename').addEventListener('hidden.bs.modal', () => byId('actions').focus());
  document.querySelector('form').addEventListener('submit', validate);
}

document.addEventListener('keydown', ({ key }) => {
  if (key === 'Escape') for (const tip of tips) tip.hide();
});

startRouter((route) => {
  for (const tip of tips.splice(0)) tip.dispose();
  byId('top').innerHTML = pageOf(route);
  if (route === ROUTES[0]) startBookings();
});
