import type { ComponentProps } from "react";

export function Button({ className = "", ...props }: ComponentProps<"button">) {
  return <button type="button" className={`${className} rounded bg-black px-4 py-2 text-white`} {...props} />;
}
