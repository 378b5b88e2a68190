import type { PrivateSemantics } from '../../page/private-semantics.js';
import { askMainWorld } from './bridge.js';

export function readPrivateSemantics(document: Document): Map<Element, PrivateSemantics> | undefined {
  const answer = askMainWorld(document, 'components');
  if (!answer) return undefined;
  const { value: records, nodes } = answer;
  const byHost = new Map<Element, PrivateSemantics>();
  for (const record of records) {
    const host = nodes[record.host] as Element;
    const semantics = byHost.get(host) ?? { values: {}, references: {} };
    byHost.set(host, semantics);
    Object.assign(semantics.values, record.values);
    semantics.isFormAssociated ??= record.isFormAssociated;
    if (record.shadowRoot !== undefined) semantics.shadowRoot = nodes[record.shadowRoot] as ShadowRoot;
    for (const [attribute, indexes] of Object.entries(record.references)) {
      semantics.references[attribute] = indexes.map((index) => nodes[index] as Element);
    }
  }
  return byHost;
}
