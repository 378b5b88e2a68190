import type { PlantedFault } from '../harness/faults.js';

export const faults: PlantedFault[] = [
  { rule: "page-language", file: "_includes/layouts/base.njk", at: "<html" },
  { rule: "zoom-allowed", file: "_includes/layouts/base.njk", at: "user-scalable" },
  { rule: "text-contrast", shows: "small-print", file: "_includes/layouts/base.njk", at: "#a5a5a5" },
  { rule: "link-name", shows: "feed", file: "_includes/layouts/base.njk", at: "class=\"feed\"" },
  { rule: "tabindex-not-positive", file: "_includes/layouts/post.njk", at: "tabindex" },
  { rule: "image-name", shows: "lighthouse", file: "_includes/header.njk", at: "<img" },
  { rule: "aria-role-valid", file: "_includes/header.njk", at: "<nav" },
  { rule: "image-name", shows: "cover", file: "_includes/cards.njk", at: "post.data.cover }}" },
  { rule: "aria-attribute-value-valid", file: "content/index.njk", at: "aria-live" },
  { rule: "keyboard-operable", file: "content/index.njk", at: "<div" },
  { rule: "autocomplete-valid", file: "content/contact.liquid", at: "nme" },
  { rule: "field-name", shows: "email", file: "content/contact.liquid", at: "type=\"email\"" },
  { rule: "field-name", shows: "topic", file: "content/contact.liquid", at: "<select" },
  { rule: "button-name", file: "content/contact.liquid", at: "<button" },
  { rule: "image-name-meaningful", file: "content/notes/spring-tides.md", at: "![tide" },
  { rule: "image-name", shows: "slipway", file: "content/notes/spring-tides.md", at: "<img" },
  { rule: "part-language-valid", file: "content/notes/spring-tides.md", at: "lang=" },
  { rule: "link-name", shows: "/contact/", file: "content/notes/spring-tides.md", at: "[![]" },
  { rule: "frame-name", file: "content/notes/spring-tides.md", at: "<iframe" },
  { rule: "text-contrast", shows: "byline", file: "public/css/index.css", at: "#999" },
];
