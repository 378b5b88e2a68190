"use client";

import { useState } from "react";

export function Search() {
  const [port, setPort] = useState("");
  return (
    <form className="flex flex-wrap items-center gap-2">
      <label htmlFor="port" className={`text-sm ${port ? "text-gray-900" : "text-slate-400"}`}>
        Port
      </label>
      <input
        id="port"
        value={port}
        onChange={(event) => setPort(event.target.value)}
        className="border border-gray-300 p-2"
      />
      <button className="rounded bg-brand px-4 py-2 text-brand-foreground">Search</button>
      <button type="reset" className="px-4 py-2 outline-none">
        Clear
      </button>
      <span className="flex">
        <button type="button" className="h-4 w-4 bg-gray-700" aria-label="Earlier day" />
        <button type="button" className="h-4 w-4 bg-gray-800" aria-label="Later day" />
      </span>
    </form>
  );
}
