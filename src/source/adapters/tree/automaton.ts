/** A state of an automaton that reads a sequence. One with a label reads one item, and one without reads none. */
export interface State<Label> {
  label?: Label;
  next: State<Label>[];
}

function closureOf<Label>(states: Iterable<State<Label>>): Set<State<Label>> {
  const reached = new Set(states);
  for (const state of reached) {
    if (state.label === undefined) for (const next of state.next) reached.add(next);
  }
  return reached;
}

export function labelsFrom<Label>(start: State<Label>): Set<Label> {
  const reached = new Set([start]);
  for (const state of reached) for (const next of state.next) reached.add(next);
  return new Set([...reached].flatMap(({ label }) => (label === undefined ? [] : [label])));
}

/** For each item, the labels that read it on some way from `start` to `end`. Nothing if there is no way. */
export function readAll<Label, Item>(
  start: State<Label>,
  end: State<Label>,
  items: readonly Item[],
  accepts: (label: Label, item: Item) => boolean,
): Label[][] | undefined {
  const readers: State<Label>[][] = [];
  let reached = closureOf([start]);
  for (const item of items) {
    const reading = [...reached].filter(({ label }) => label !== undefined && accepts(label, item));
    readers.push(reading);
    reached = closureOf(reading.flatMap(({ next }) => next));
  }
  if (!reached.has(end)) return undefined;

  const followers = new Map<State<Label>, Set<State<Label>>>();
  const labels: Label[][] = [];
  let onTheWay = [end];
  for (const reading of readers.reverse()) {
    for (const state of reading) if (!followers.has(state)) followers.set(state, closureOf(state.next));
    const later = onTheWay;
    onTheWay = reading.filter((state) => later.some((each) => followers.get(state)?.has(each)));
    labels.push(onTheWay.map(({ label }) => label as Label));
  }
  return labels.reverse();
}
