import type { ComponentRecord } from '../bridge.js';
import { answer, bare, intercept, native } from './natives.js';

interface Component {
  host: Element;
  internals?: ElementInternals;
  closedRoot?: ShadowRoot;
}

/** Keeps each ElementInternals and closed shadow root that the page makes, as the DOM offers no way to them. */
export function watchComponents(): void {
  const components: Component[] = bare([]);
  const isConnected = native<boolean>(Node.prototype, 'isConnected');
  const modeOf = native<string>(ShadowRoot.prototype, 'mode');
  const formOf = native(ElementInternals.prototype, 'form');
  const shadowRootOf = native<ShadowRoot | null>(ElementInternals.prototype, 'shadowRoot');
  const properties = Object.getOwnPropertyNames(ElementInternals.prototype)
    .filter((name) => name === 'role' || name.startsWith('aria'))
    .map((name) => ({
      attribute: name
        .replace(/Elements?$/, '')
        .replace(/^aria/, 'aria-')
        .toLowerCase(),
      isList: name.endsWith('Elements'),
      read: native<string | Element | Element[] | null>(ElementInternals.prototype, name),
    }));

  intercept<ElementInternals>(HTMLElement.prototype, 'attachInternals', (host, _, proceed) => {
    const internals = proceed();
    components[components.length] = { host: host as Element, internals };
    return internals;
  });
  intercept<ShadowRoot>(Element.prototype, 'attachShadow', (host, _, proceed) => {
    const root = proceed();
    if (modeOf(root) === 'closed') components[components.length] = { host: host as Element, closedRoot: root };
    return root;
  });

  function isFormAssociated(internals: ElementInternals): boolean {
    try {
      formOf(internals);
      return true;
    } catch {
      return false;
    }
  }

  function recordOf({ host, internals, closedRoot }: Component, indexOf: (node: Node) => number): ComponentRecord {
    const record: ComponentRecord = bare({ host: indexOf(host), values: bare({}), references: bare({}) });
    const root = closedRoot ?? shadowRootOf(internals);
    if (root) record.shadowRoot = indexOf(root);
    if (!internals) return record;
    record.isFormAssociated = isFormAssociated(internals);
    for (let at = 0; at < properties.length; at++) {
      const { attribute, isList, read } = properties[at] as (typeof properties)[number];
      const value = read(internals);
      if (typeof value === 'string') record.values[attribute] = value;
      else if (value) {
        const targets = (isList ? value : [value]) as Element[];
        const indexes: number[] = bare([]);
        for (let index = 0; index < targets.length; index++) indexes[index] = indexOf(targets[index] as Element);
        record.references[attribute] = indexes;
      }
    }
    return record;
  }

  answer('components', (indexOf) => {
    const records: ComponentRecord[] = bare([]);
    for (let at = 0; at < components.length; at++) {
      const component = components[at] as Component;
      if (isConnected(component.host)) records[records.length] = recordOf(component, indexOf);
    }
    return records;
  });
}
