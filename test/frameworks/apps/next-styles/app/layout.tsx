import type { Metadata } from "next";
import "./globals.css";

export const metadata: Metadata = {
  title: "Harbour Ferries",
};

export default function RootLayout({ children }: Readonly<{ children: React.ReactNode }>) {
  return (
    <html lang="en">
      <body className="mx-auto max-w-2xl p-4">
        <main className="space-y-4">{children}</main>
        <footer className="footnote mt-8">Harbour Ferries Limited</footer>
      </body>
    </html>
  );
}
