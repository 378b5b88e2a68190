// A development build of Angular has the global `ng`, which tells an element's component.

interface Instance {
  constructor: { name: string; ɵcmp?: { id: string; debugInfo?: { className: string; filePath?: string } | null } };
}

interface Debugging {
  getComponent(element: Element): Instance | null;
  getOwningComponent(element: Element): Instance | null;
  getHostElement(component: Instance): Element;
}

export interface AngularOwner {
  className: string;
  /** Not set for a library's component. */
  file?: string;
  /** The name of the element that it renders in. */
  host: string;
}

export interface AngularMark {
  framework: 'angular';
  /** The component whose template holds the element, the one that holds that one's host, and so on. */
  owners: AngularOwner[];
}

const MOST_OWNERS = 30;

/** `ng` tells where an `<ng-template>` was put, and the attribute for scoped styles where it was written. */
function ownerOf(ng: Debugging, element: Element): Instance | null {
  const owner = ng.getOwningComponent(element);
  const scope = element.getAttributeNames().find((name) => name.startsWith('_ngcontent-'));
  if (!scope || scope.endsWith(`-${owner?.constructor.ɵcmp?.id}`)) return owner;
  const selector = `[${CSS.escape(scope.replace('content', 'host'))}]`;
  const host = element.parentElement?.closest(selector) ?? document.querySelector(selector);
  return owner && host ? ng.getComponent(host) : owner;
}

export function angularMarkOf(element: Element): AngularMark | undefined {
  const ng: Debugging | undefined = Reflect.get(window, 'ng');
  if (!ng?.getOwningComponent) return undefined;
  const owners: AngularOwner[] = [];
  for (let owner = ownerOf(ng, element); owner && owners.length < MOST_OWNERS; ) {
    const { name, ɵcmp } = owner.constructor;
    const host = ng.getHostElement(owner);
    const className = ɵcmp?.debugInfo?.className ?? name.replace(/^_/, '');
    owners.push({ className, file: ɵcmp?.debugInfo?.filePath, host: host.localName });
    owner = ownerOf(ng, host);
  }
  return owners.length > 0 ? { framework: 'angular', owners } : undefined;
}
