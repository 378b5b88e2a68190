import { ferryFaults } from './ferries.faults.js';

export const faults = ferryFaults({
  "src/layouts/Layout.astro": {
    "language": "<html",
    "zoom": "user-scalable"
  },
  "src/styles/global.css": {
    "smallPrint": "--muted: "
  },
  "src/components/SiteHeader.astro": {
    "iconLink": "class=\"tickets\"",
    "tagline": "color: #a0a0a0"
  },
  "src/components/InfoCard.astro": {
    "role": "role=\"notte\"",
    "note": "color: #6fa8c9"
  },
  "src/pages/index.astro": {
    "mapName": "<Image",
    "northPier": "north-pier",
    "southPier": "south-pier",
    "gate": "gates.shut",
    "ferries": "-ferry.svg",
    "crew": "tom-reed",
    "iconButton": "<IconButton>",
    "frame": "<iframe"
  },
  "src/pages/book.astro": {
    "tabindex": "tabindex=\"3\"",
    "outline": "outline: none"
  },
  "src/components/ContactFields.vue": {
    "email": "name=\"email\"",
    "autocomplete": "<input\n",
    "misspelling": "<input\n"
  },
  "src/components/PierChoice.tsx": {
    "pier": "<select"
  },
  "src/components/SeatCounter.svelte": {
    "clickableDiv": "<div",
    "total": "color: #e08a00"
  },
  "src/components/Farewell.svelte": {
    "french": "<p"
  }
});
