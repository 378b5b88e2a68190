import { ferryFaults } from './ferries.faults.js';

export const faults = ferryFaults({
  "src/app.html": {
    "language": "<html",
    "title": "<html"
  },
  "src/app.css": {
    "smallPrint": "--muted: "
  },
  "src/lib/SiteHeader.svelte": {
    "iconLink": "class=\"tickets\"",
    "tagline": "color: #a0a0a0"
  },
  "src/lib/InfoCard.svelte": {
    "role": "role=\"notte\"",
    "note": "color: #6fa8c9"
  },
  "src/routes/+page.svelte": {
    "map": "src={map}",
    "northPier": "src={north}",
    "southPier": "src={south}",
    "gate": "gates.shut",
    "ferries": "-ferry.svg",
    "crew": "tom-reed",
    "iconButton": "<IconButton onclick",
    "frame": "<iframe"
  },
  "src/routes/book/+page.svelte": {
    "email": "name=\"email\"",
    "pier": "<select",
    "clickableDiv": "<div class=\"add-seat\"",
    "french": "lang=\"french\"",
    "tabindex": "tabindex=\"3\"",
    "autocomplete": "<input\n",
    "misspelling": "<input\n",
    "total": "color: #e08a00",
    "outline": "outline: none"
  }
});
