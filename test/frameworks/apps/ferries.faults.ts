import type { PlantedFault } from '../harness/faults.js';

// The apps for Vue, Nuxt, SvelteKit, Astro and Angular are one site, written in each framework's own way.

/** How each of its faults is known among the findings. */
const FINDINGS = {
  language: { rule: 'page-language' },
  title: { rule: 'page-title' },
  zoom: { rule: 'zoom-allowed' },
  iconLink: { rule: 'link-name' },
  tagline: { rule: 'text-contrast', shows: 'Across the bay' },
  smallPrint: { rule: 'text-contrast', shows: 'sails all year' },
  total: { rule: 'text-contrast', shows: 'Seats:' },
  note: { rule: 'text-contrast' },
  northPier: { rule: 'image-name', shows: 'north-pier' },
  southPier: { rule: 'image-name', shows: 'south-pier' },
  gate: { rule: 'image-name', shows: 'shut-gate' },
  ferries: { rule: 'image-name', shows: '-ferry.svg' },
  crew: { rule: 'image-name', shows: 'tom-reed' },
  map: { rule: 'image-name' },
  mapName: { rule: 'image-name-meaningful' },
  role: { rule: 'aria-role-valid' },
  iconButton: { rule: 'button-name' },
  frame: { rule: 'frame-name' },
  email: { rule: 'field-name', shows: 'name="email"' },
  pier: { rule: 'field-name', shows: 'name="pier"' },
  autocomplete: { rule: 'autocomplete-valid' },
  misspelling: { rule: 'aria-attribute-known' },
  clickableDiv: { rule: 'keyboard-operable' },
  french: { rule: 'part-language-valid' },
  tabindex: { rule: 'tabindex-not-positive' },
  outline: { rule: 'focus-visible' },
};

/** By file, the text that starts on the line of each fault. */
export function ferryFaults(places: Record<string, Partial<Record<keyof typeof FINDINGS, string>>>): PlantedFault[] {
  return Object.entries(FINDINGS).flatMap(([name, finding]) =>
    Object.entries(places).flatMap(([file, faults]) => (name in faults ? { ...finding, file, at: faults[name] } : [])),
  );
}
