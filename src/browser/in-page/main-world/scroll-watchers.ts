import { answer, bare, intercept, native } from './natives.js';

/** Keeps what a page watches in order to load more as it is scrolled: observed elements, and boxes with a listener. */
export function watchScrollWatchers(): void {
  const NativeSet = Set;
  const [add, remove, eachInSet] = [
    native(Set.prototype, 'add'),
    native(Set.prototype, 'delete'),
    native(Set.prototype, 'forEach'),
  ];
  const [get, set] = [native<Set<Node> | undefined>(Map.prototype, 'get'), native(Map.prototype, 'set')];
  const [forget, eachInMap] = [native(Map.prototype, 'delete'), native(Map.prototype, 'forEach')];
  const targetsByObserver = new Map<unknown, Set<Node>>();
  const listened = new Set<Node>();
  const NativeElement = Element;

  intercept(IntersectionObserver.prototype, 'observe', (observer, values, proceed) => {
    const result = proceed();
    if (!get(targetsByObserver, observer)) set(targetsByObserver, observer, new NativeSet());
    add(get(targetsByObserver, observer), values[0]);
    return result;
  });
  intercept(IntersectionObserver.prototype, 'unobserve', (observer, values, proceed) => {
    const targets = get(targetsByObserver, observer);
    if (targets) remove(targets, values[0]);
    return proceed();
  });
  intercept(IntersectionObserver.prototype, 'disconnect', (observer, _, proceed) => {
    forget(targetsByObserver, observer);
    return proceed();
  });
  intercept(EventTarget.prototype, 'addEventListener', (target, values, proceed) => {
    if (values[0] === 'scroll' || values[0] === 'scrollend')
      add(listened, target instanceof NativeElement ? target : document);
    return proceed();
  });

  function indexesOf(nodes: Set<Node>, indexOf: (node: Node) => number, indexes: number[]): number[] {
    eachInSet(nodes, (node: Node) => {
      indexes[indexes.length] = indexOf(node);
    });
    return indexes;
  }

  answer('observed', (indexOf) => {
    const indexes: number[] = bare([]);
    eachInMap(targetsByObserver, (targets: Set<Node>) => indexesOf(targets, indexOf, indexes));
    return indexes;
  });
  answer('scrollListeners', (indexOf) => {
    if (window.onscroll || document.onscroll) add(listened, document);
    return indexesOf(listened, indexOf, bare([]));
  });
}
