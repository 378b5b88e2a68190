/** Calls the method at the end of a path of property names, for `remoteOf` in Node.js. */
export function callPart(root: unknown, path: string[], values: unknown[]): unknown {
  let owner: unknown;
  let member = root;
  for (const step of path) {
    owner = member;
    member = (owner as Record<string, unknown>)[step];
  }
  return Reflect.apply(member as () => unknown, owner, values);
}
