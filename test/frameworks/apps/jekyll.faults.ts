import type { PlantedFault } from '../harness/faults.js';

export const faults: PlantedFault[] = [
  { rule: "page-language", file: "_layouts/default.html", at: "<html" },
  { rule: "zoom-allowed", file: "_layouts/default.html", at: "user-scalable" },
  { rule: "aria-role-valid", file: "_layouts/post.html", at: "<article" },
  { rule: "image-name", shows: "watering", file: "_includes/header.html", at: "<img" },
  { rule: "tabindex-not-positive", file: "_includes/header.html", at: "tabindex" },
  { rule: "button-name", file: "_includes/header.html", at: "<button" },
  { rule: "autocomplete-valid", file: "_includes/comments.html", at: "fullname" },
  { rule: "field-name", file: "_includes/comments.html", at: "<textarea" },
  { rule: "aria-attribute-known", file: "_includes/comments.html", at: "aria-pressd" },
  { rule: "image-name", shows: "crop", file: "index.html", at: "<img" },
  { rule: "frame-name", file: "index.html", at: "<iframe" },
  { rule: "image-name", shows: "seed-tray", file: "_posts/2024-03-02-first-sowing.md", at: "went in" },
  { rule: "image-name-meaningful", file: "_posts/2024-03-02-first-sowing.md", at: "![potting" },
  { rule: "part-language-valid", file: "_posts/2024-03-02-first-sowing.md", at: "lang=" },
  { rule: "link-name", file: "_posts/2024-03-02-first-sowing.md", at: "[][plan]" },
  { rule: "focus-visible", file: "_posts/2024-03-02-first-sowing.md", at: "[][plan]" },
  { rule: "text-contrast", shows: "date", file: "_sass/main.scss", at: "#9b9b9b" },
  { rule: "text-contrast", shows: "warning", file: "_sass/_posts.scss", at: "#f07a5a" },
];
