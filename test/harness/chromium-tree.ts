/** Runs in the page, and lists its elements in the order that `nodeIdsIn` does. */
function describeElements() {
  const described = [];
  const visit = (element) => {
    described.push({
      tag: element.localName,
      html: element.cloneNode(false).outerHTML,
      text: element.children.length ? '' : element.textContent,
      role: curbcut.roleOf(element),
      name: curbcut.nameOf(element),
      description: curbcut.descriptionOf(element),
    });
    for (const child of [...(element.shadowRoot?.children ?? []), ...element.querySelectorAll(':scope > *')])
      visit(child);
  };
  visit(document.documentElement);
  return described;
}

function nodeIdsIn(node) {
  const roots = (node.shadowRoots ?? []).filter((root) => root.shadowRootType === 'open');
  const inside = [...roots, ...(node.children ?? [])].flatMap(nodeIdsIn);
  return node.nodeType === 1 ? [node.backendNodeId, ...inside] : inside;
}

const flat = (text) => (text ?? '').replace(/\s+/g, ' ').trim();
const SYNONYMS = { image: 'img', MathMLMath: 'math' };

/** Chromium has roles of its own, in camel case, for elements that have no ARIA role. */
const ariaRoleOf = ({ role }) => SYNONYMS[role.value] ?? (role.type === 'role' ? role.value : null);

/** Compares each element in Chromium's accessibility tree with the engine, which must be in the page. */
export async function compareWithChromium(page) {
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send('DOM.getDocument', { depth: -1, pierce: true });
  const elements = await page.evaluate(describeElements);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  const ids = nodeIdsIn(root);
  if (ids.length !== elements.length) throw new Error('The page changed while it was compared.');

  const exposed = new Map(nodes.filter((node) => !node.ignored).map((node) => [node.backendDOMNodeId, node]));
  const differences = [];
  let compared = 0;
  for (const [index, element] of elements.entries()) {
    const node = exposed.get(ids[index]);
    if (!node) continue;
    compared++;
    const chromium = { role: ariaRoleOf(node), name: node.name?.value, description: node.description?.value };
    for (const [aspect, value] of Object.entries(chromium)) {
      const [ours, theirs] = [flat(element[aspect]), flat(value)];
      if (ours !== theirs) differences.push({ aspect, ours, theirs, chromiumRole: node.role.value, element });
    }
  }
  return { compared, differences };
}
