import type { Metadata } from "next";
import Image from "next/image";
import Link from "next/link";
import { CartIcon } from "@/components/icons";
import "./globals.css";

export const metadata: Metadata = {
  title: "Harbour Tea",
  description: "Loose teas from a small shop by the sea",
};

export default function RootLayout({ children }: Readonly<{ children: React.ReactNode }>) {
  return (
    <html className="h-full antialiased">
      <body className="min-h-full flex flex-col">
        <header className="flex items-center gap-6 p-6">
          <Link href="/">
            <Image src="/next.svg" alt="" width={100} height={20} priority />
          </Link>
          <nav className="flex gap-6">
            <Link href="/shop">Shop</Link>
            <Link href="/about">About</Link>
          </nav>
          <Link href="/shop#cart" className="cart ml-auto p-2">
            <CartIcon />
          </Link>
        </header>
        <main className="flex-1 p-6">{children}</main>
        <footer className="p-6">
          <p className="text-sm text-gray-400">Harbour Tea, Pier Road</p>
        </footer>
      </body>
    </html>
  );
}
