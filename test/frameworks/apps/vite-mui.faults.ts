import type { PlantedFault } from '../harness/faults.js';

export const faults: PlantedFault[] = [
  { rule: "text-contrast", shows: "Crossings", file: "src/App.tsx", at: "#aaa" },
  { rule: "text-contrast", shows: "Bicycles", file: "src/App.tsx", at: "grey.400" },
  { rule: "text-contrast", shows: "Dogs", file: "src/App.tsx", at: "text.disabled" },
  { rule: "text-contrast", shows: "Children", file: "src/theme.ts", at: "#d070c0" },
  { rule: "text-contrast", shows: "include tax", file: "src/App.tsx", at: "grey[500]" },
  { rule: "text-contrast", shows: "Updated", file: "src/App.tsx", at: "#a5adb5" },
  { rule: "text-contrast", shows: "Boarding", file: "src/App.tsx", at: "#9c9c9c" },
  { rule: "text-contrast", shows: "Timetables", file: "src/App.tsx", at: "textDisabled" },
  { rule: "text-contrast", shows: "Gale", file: "src/App.tsx", at: "#f0883e" },
  { rule: "text-contrast", shows: "Delayed", file: "src/App.tsx", at: "#d99a1c" },
  { rule: "hovered-text-contrast", shows: "All fares", file: "src/App.tsx", at: "#8fc1ee" },
  { rule: "text-contrast", shows: "Book", file: "src/theme.ts", at: "#3d9be0" },
  { rule: "focus-indicator-contrast", shows: "Book", file: "src/App.tsx", at: "Book a crossing" },
  { rule: "focus-visible", shows: "forecast", file: "src/App.tsx", at: "outline:" },
  { rule: "target-size", shows: "Earlier", file: "src/App.tsx", at: "Earlier day" },
  { rule: "target-size", shows: "Later", file: "src/App.tsx", at: "Later day" },
];
