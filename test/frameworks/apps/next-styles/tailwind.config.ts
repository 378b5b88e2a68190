import type { Config } from "tailwindcss";

export default {
  content: ["./app/**/*.tsx", "./components/**/*.tsx"],
  theme: {
    extend: {
      colors: {
        caption: "#9ca8b4",
        brand: {
          DEFAULT: "#3d9be0",
          foreground: "#ffffff",
        },
        sea: {
          200: "#b8dcf0",
          400: "#55a8d6",
          600: "#2386bd",
          800: "#12587f",
        },
        muted: {
          foreground: "hsl(var(--muted-foreground))",
        },
      },
    },
  },
  plugins: [],
} satisfies Config;
