import { Suspense } from "react";
import { Button } from "@/components/button";
import { Faq } from "@/components/faq";
import { SearchIcon } from "@/components/icons";
import { Newsletter } from "@/components/newsletter";
import { Picture } from "@/components/picture";

async function Offer() {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return (
    <aside aria-label="Offer" className="rounded bg-amber-50 p-4">
      <p role="note" aria-selected="true">
        Two tins for the price of one
      </p>
    </aside>
  );
}

export default function Home() {
  return (
    <div className="flex max-w-2xl flex-col gap-6">
      <h1 className="text-3xl font-semibold">Tea from the harbour</h1>
      <img src="/globe.svg" width={64} height={64} />
      <div className="flex gap-4">
        <Picture src="/file.svg" description="A packing list" />
        <Picture src="/window.svg" />
      </div>
      <div className="flex gap-4">
        <Button>Order now</Button>
        <Button className="search">
          <SearchIcon />
        </Button>
      </div>
      <Suspense fallback={<p>Loading the offer</p>}>
        <Offer />
      </Suspense>
      <Faq />
      <Newsletter />
    </div>
  );
}
