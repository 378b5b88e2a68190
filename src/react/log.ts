import { excerptWith } from '../audit/excerpt.js';
import { type Sighting, SightingSet } from '../overlay/sighting.js';
import { fiberOf, type Origin, ownerNameOf, propsOf } from './fiber.js';
import { authoredOriginOf, type JsxSource, SourceFinder } from './jsx-source.js';

const attributesByProp: Record<string, string> = { className: 'class', htmlFor: 'for' };
// In milliseconds.
const SLICE = 4;

/** React sets some attributes last, such as `src`. The author's order is the one to search the source for. */
function markupOf({ element, model, finding }: Sighting): string {
  if (finding.selector.includes(' >>> ')) return finding.html;
  const written = Object.keys(propsOf(element) ?? {}).map((name) => attributesByProp[name] ?? name.toLowerCase());
  const rankOf = (name: string): number => written.indexOf(name.toLowerCase()) + 1 || written.length + 1;
  return excerptWith(
    model,
    model.attributeNames.toSorted((first, second) => rankOf(first) - rankOf(second)),
  );
}

function headlineOf({ finding: { rule, message, outcome }, model: { tag } }: Sighting): string {
  if (outcome !== 'failed' || tag === 'iframe') return message;
  if (tag === 'img' && (rule === 'image-name' || rule === 'empty-alt-intended'))
    return 'Missing alt text for <img> tag.';
  if (!/^(button|link|menuitem|summary)-name$/.test(rule)) return message;
  return `Interactive element (<${tag.replace('svg:', '')}>) has no accessible name. Add aria-label or aria-labelledby.`;
}

/** Markup that React did not make, as from `dangerouslySetInnerHTML`, belongs to the element that holds it. */
export function originOf({ model }: Sighting): Origin | undefined {
  let holder = model;
  while (holder.parent && !fiberOf(holder.node)) holder = holder.parent;
  const fiber = fiberOf(holder.node);
  return fiber && authoredOriginOf(fiber);
}

function write(sighting: Sighting, markup: string, component: string | undefined, source: JsxSource | undefined): void {
  const { finding, element } = sighting;
  const isQuestion = finding.outcome === 'cantTell';
  const headline = headlineOf(sighting);
  const place = source && [source.file, source.line, source.column].filter((part) => part !== undefined).join(':');
  const lines = [
    `Accessibility ${isQuestion ? 'Question' : 'Violation'}: ${headline} Element: ${markup}`,
    headline !== finding.message && finding.message,
    (component || place) && [component && `in <${component}>`, place && `at ${place}`].filter(Boolean).join(' '),
    `${finding.rule}${finding.criteria.length > 0 ? ` (WCAG ${finding.criteria.join(', ')})` : ''}`,
  ];
  // A console reads "%c" in its first argument as an instruction.
  const text = lines
    .filter(Boolean)
    .join('\n  ')
    .replace(/%(?=[sdifjoOc%])/g, '%%');
  console[isQuestion ? 'info' : 'warn'](text, element);
}

/** Writes each of a checker's findings to the console once, however often its element is rendered or mounted. */
export class FindingLog {
  private readonly seen = new SightingSet();
  private readonly loggedCopies = new Map<string, number>();

  async add(sightings: readonly Sighting[]): Promise<void> {
    const sources = new SourceFinder();
    let sliceEnd = 0;
    for (const sighting of this.takeNew(sightings)) {
      if (sighting.model.page.hasLayout && performance.now() > sliceEnd) {
        await new Promise((resolve) => setTimeout(resolve));
        sliceEnd = performance.now() + SLICE;
      }
      const markup = markupOf(sighting);
      const place = await sources.find(originOf(sighting));
      write(sighting, markup, place && ownerNameOf(place.origin), place?.source);
    }
  }

  /** A finding is new if its element is, and there are now more findings like it than were ever logged. */
  private takeNew(sightings: readonly Sighting[]): Sighting[] {
    const kindOf = ({ finding }: Sighting): string => finding.fingerprint.replace(/-\d+$/, '');
    const copies = new Map<string, number>();
    for (const kind of sightings.map(kindOf)) copies.set(kind, (copies.get(kind) ?? 0) + 1);
    const fresh = sightings.filter((sighting) => {
      const kind = kindOf(sighting);
      const logged = this.loggedCopies.get(kind) ?? 0;
      if (this.seen.has(sighting) || logged >= (copies.get(kind) ?? 0)) return false;
      this.loggedCopies.set(kind, logged + 1);
      return true;
    });
    for (const sighting of sightings) this.seen.add(sighting);
    return fresh;
  }
}
