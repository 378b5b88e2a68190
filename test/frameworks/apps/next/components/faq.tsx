"use client";

import { useState } from "react";

export function Faq() {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <section>
      <div className="cursor-pointer rounded bg-gray-100 p-3" onClick={() => setIsOpen(!isOpen)}>
        Do you send tea abroad?
      </div>
      {isOpen && <p className="p-3">Yes, to all of Europe.</p>}
    </section>
  );
}
