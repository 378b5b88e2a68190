import { ferryFaults } from './ferries.faults.js';

export const faults = ferryFaults({
  "app/assets/main.css": {
    "smallPrint": "--muted: "
  },
  "app/components/SiteHeader.vue": {
    "iconLink": "class=\"tickets\"",
    "tagline": "color: #a0a0a0"
  },
  "app/components/InfoCard.vue": {
    "role": "role=\"notte\"",
    "note": "color: #6fa8c9"
  },
  "app/pages/index.vue": {
    "map": "harbour-map.svg",
    "northPier": ":src=\"north\"",
    "southPier": ":src=\"south\"",
    "gate": "<img v-else",
    "ferries": "-ferry.svg",
    "crew": "tom-reed",
    "iconButton": "<IconButton @click",
    "frame": "<iframe"
  },
  "app/pages/book.vue": {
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
