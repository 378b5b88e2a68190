import type { ComponentProps } from "react";

export function Field(props: ComponentProps<"input">) {
  return <input className="rounded border p-2" {...props} />;
}
