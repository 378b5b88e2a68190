"use client";

import { Button } from "./button";
import { Field } from "./field";

export function Newsletter() {
  return (
    <form className="flex flex-wrap items-center gap-4" onSubmit={(event) => event.preventDefault()}>
      <label htmlFor="first-name">First name</label>
      <Field id="first-name" autoComplete="firstname" />
      <Field type="email" name="email" />
      <Button type="submit">Subscribe</Button>
    </form>
  );
}
