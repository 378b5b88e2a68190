import type { PlantedFault } from '../harness/faults.js';

export const faults: PlantedFault[] = [
  { rule: "page-language", file: "themes/pier/layouts/_default/baseof.html", at: "<html" },
  { rule: "zoom-allowed", file: "themes/pier/layouts/partials/head.html", at: "maximum-scale" },
  { rule: "link-name", shows: "brand", file: "themes/pier/layouts/partials/header.html", at: "brand" },
  { rule: "image-name", shows: "blossom", file: "themes/pier/layouts/partials/header.html", at: "<img" },
  { rule: "aria-role-valid", file: "layouts/partials/footer.html", at: "<footer" },
  { rule: "field-name", file: "themes/pier/layouts/index.html", at: "<input" },
  { rule: "tabindex-not-positive", file: "themes/pier/layouts/index.html", at: "tabindex" },
  { rule: "button-name", file: "themes/pier/layouts/index.html", at: "<button" },
  { rule: "image-name", shows: "article", file: "themes/pier/layouts/_default/list.html", at: "<img" },
  { rule: "keyboard-operable", file: "themes/pier/layouts/_default/list.html", at: "<span" },
  { rule: "aria-attribute-value-valid", file: "themes/pier/layouts/_default/single.html", at: "flase" },
  { rule: "autocomplete-valid", file: "themes/pier/layouts/_default/single.html", at: "e-mail" },
  { rule: "frame-name", file: "layouts/shortcodes/map.html", at: "<iframe" },
  { rule: "text-contrast", shows: "credit", file: "themes/pier/assets/css/main.css", at: "#9aa59a" },
  { rule: "text-contrast", shows: "season", file: "static/css/notes.css", at: "#d98f2b" },
  { rule: "image-name", shows: "cider", file: "content/_index.md", at: "<img" },
  { rule: "link-name", shows: "/varieties/", file: "content/_index.md", at: "[]" },
  { rule: "focus-visible", shows: "/varieties/", file: "content/_index.md", at: "[]" },
  { rule: "image-name-meaningful", file: "content/varieties/russet.md", at: "![image" },
  { rule: "part-language-valid", file: "content/varieties/russet.md", at: "lang=" },
];
