import Link from "next/link";
import { Search } from "@/components/search";

export default function Home() {
  return (
    <>
      <h1 className="text-3xl font-bold">Harbour Ferries</h1>
      <p className="strapline">Crossings all year round.</p>
      <p className="text-sm text-gray-400">Bicycles go free.</p>
      <p className="text-gray-900/40">Fares include tax.</p>
      <p className="text-sea-400">High tide is at four.</p>
      <p className="text-caption">The old quay in 1920.</p>
      <p className="text-muted-foreground">Groups book at the desk.</p>
      <p style={{ color: "#8fa3b8" }}>Light wind from the west.</p>
      <Link href="/fares" className="block text-sky-400">
        All fares
      </Link>
      <Search />
    </>
  );
}
