import type { Metadata } from "next";

export const metadata: Metadata = { title: "The shop of Harbour Tea" };

export default function ShopLayout({ children }: Readonly<{ children: React.ReactNode }>) {
  return (
    <div className="flex flex-col gap-6">
      <h1 className="text-3xl font-semibold">Shop</h1>
      <select name="sort" className="w-40 rounded border p-2">
        <option>Newest first</option>
        <option>Cheapest first</option>
      </select>
      {children}
    </div>
  );
}
