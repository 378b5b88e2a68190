import type { PlantedFault } from '../harness/faults.js';

export const faults: PlantedFault[] = [
  { rule: "page-language", file: "views/partials/top.ejs", at: "<html" },
  { rule: "zoom-allowed", file: "views/partials/top.ejs", at: "user-scalable" },
  { rule: "aria-role-valid", file: "views/partials/top.ejs", at: "<header" },
  { rule: "image-name", shows: "shed", file: "views/partials/top.ejs", at: "<img" },
  { rule: "tabindex-not-positive", file: "views/partials/top.ejs", at: "tabindex" },
  { rule: "link-name", file: "views/partials/bottom.ejs", at: "<a " },
  { rule: "image-name", shows: "ladder", file: "views/index.ejs", at: "class='out'" },
  { rule: "text-contrast", shows: "#aaa", file: "views/index.ejs", at: "#aaa" },
  { rule: "keyboard-operable", file: "views/index.ejs", at: "<div" },
  { rule: "frame-name", file: "views/index.ejs", at: "<iframe" },
  { rule: "autocomplete-valid", file: "views/join.ejs", at: "Postcode" },
  { rule: "field-name", file: "views/join.ejs", at: "Telephone" },
  { rule: "aria-attribute-value-valid", file: "views/join.ejs", at: "aria-required" },
  { rule: "button-name", file: "views/join.ejs", at: "<button" },
  { rule: "text-contrast", shows: "Join", file: "public/stylesheets/style.css", at: "#00b7ff" },
];
