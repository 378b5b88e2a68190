import { ferryFaults } from './ferries.faults.js';

export const faults = ferryFaults({
  "index.html": {
    "language": "<html"
  },
  "src/assets/main.css": {
    "smallPrint": "--muted: "
  },
  "src/components/SiteHeader.vue": {
    "iconLink": "class=\"tickets\"",
    "tagline": "color: #a0a0a0"
  },
  "src/components/InfoCard.vue": {
    "role": "role=\"notte\"",
    "note": "color: #6fa8c9"
  },
  "src/views/HomeView.vue": {
    "map": "harbour-map.svg",
    "northPier": ":src=\"north\"",
    "southPier": ":src=\"south\"",
    "gate": "<img v-else",
    "ferries": "-ferry.svg",
    "crew": "tom-reed",
    "iconButton": "<IconButton @click",
    "frame": "<iframe"
  },
  "src/views/BookView.vue": {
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
