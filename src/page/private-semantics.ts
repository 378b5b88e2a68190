/** What a component keeps from the DOM: its ElementInternals and a closed shadow root. Only a driver can supply it. */
export interface PrivateSemantics {
  /** By attribute name: `role`, `aria-checked` and so on. */
  values: Record<string, string>;
  references: Record<string, Element[]>;
  isFormAssociated?: boolean;
  shadowRoot?: ShadowRoot;
}

export type PrivateSemanticsReader = (document: Document) => ReadonlyMap<Element, PrivateSemantics> | undefined;
