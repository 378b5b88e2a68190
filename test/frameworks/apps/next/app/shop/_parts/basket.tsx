"use client";

import { useRef } from "react";
import { Button } from "@/components/button";
import { CloseButton } from "@/components/close-button";

export function Basket() {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <section id="cart">
      <Button onClick={() => dialog.current?.showModal()}>Show basket</Button>
      <dialog ref={dialog} aria-label="Basket" className="m-auto rounded p-6">
        <CloseButton onClose={() => dialog.current?.close()} />
        <p>Your basket is empty.</p>
        <input name="voucher" className="rounded border p-2" />
      </dialog>
    </section>
  );
}
