import { ferryFaults } from './ferries.faults.js';

export const faults = ferryFaults({
  "src/index.html": {
    "language": "<html"
  },
  "src/styles.css": {
    "smallPrint": "--muted: "
  },
  "src/app/site-header.ts": {
    "iconLink": "class=\"tickets\"",
    "tagline": "color: #a0a0a0"
  },
  "src/app/info-card/info-card.html": {
    "role": "role=\"notte\""
  },
  "src/app/info-card/info-card.css": {
    "note": "color: #6fa8c9"
  },
  "src/app/home/home.html": {
    "map": "harbour-map.svg",
    "northPier": "\"north\"",
    "southPier": "\"south\"",
    "gate": "shut-gate",
    "ferries": "-ferry.svg",
    "crew": "tom-reed",
    "iconButton": "<app-icon-button (click)",
    "frame": "<iframe"
  },
  "src/app/book/book.html": {
    "email": "name=\"email\"",
    "pier": "<select",
    "clickableDiv": "<div class=\"add-seat\"",
    "french": "lang=\"french\"",
    "tabindex": "tabindex=\"3\"",
    "autocomplete": "<input\n",
    "misspelling": "<input\n"
  },
  "src/app/book/book.css": {
    "total": "color: #e08a00",
    "outline": "outline: none"
  }
});
