import type { World } from '../browser/world.js';
import type { State } from '../probes/state.js';
import { AppDocument } from './app-document.js';
import type { Arrival, Effect, Glance, Locator, Note } from './effect.js';
import type { PlanRange, Task } from './task.js';

interface Reading extends Glance {
  document: AppDocument;
  arrivals: Arrival[];
  /** Not set for a document that no step was watched in. */
  effect?: Effect;
}

/** The top document of a page and those in its frames, as they were last surveyed. */
export class AppDocuments {
  readonly top: AppDocument;
  all: AppDocument[];
  /** Nothing has happened to the page since the latest survey. */
  isFresh = false;
  private readonly state: State;
  private readonly restless: readonly string[];
  private readonly started = new Set<World>();
  private readings: Reading[] = [];

  /** `restless` are the selectors of what changes by itself. */
  constructor(state: State, restless: readonly string[]) {
    this.state = state;
    this.restless = restless;
    this.top = new AppDocument(state.world);
    this.all = [this.top];
  }

  get arrivals(): Arrival[] {
    return this.readings.flatMap(({ arrivals }) => arrivals);
  }

  async outline(): Promise<string> {
    if (!this.isFresh) await this.survey();
    return this.readings.map(({ outline }) => outline).join();
  }

  /** The innermost document that a locator may be in. */
  of({ selector }: Locator): AppDocument {
    return this.all.findLast(({ prefix }) => selector.startsWith(prefix)) ?? this.top;
  }

  /** A frame may go away at any moment. */
  async inEach(job: (document: AppDocument) => Promise<unknown>): Promise<void> {
    await Promise.all([job(this.top), Promise.allSettled(this.all.slice(1).map(job))]);
  }

  /** With `watched`, it reads what a step has done to those documents, and all of any other. */
  async survey(watched?: ReadonlySet<World>): Promise<void> {
    const documents = [this.top];
    const readings: Reading[] = [];
    for (const document of documents) {
      const read = this.read(document, watched);
      const reading = document.holder ? await read.catch(() => undefined) : await read;
      if (!reading) continue;
      const arrivals = reading.arrivals.map((each) => ({ ...each, signature: document.prefix + each.signature }));
      readings.push({ ...reading, document, arrivals });
      if (reading.frames.length > 0) documents.push(...(await document.children(reading.frames, this.state)));
    }
    this.readings = readings;
    this.all = readings.map(({ document }) => document);
    this.isFresh = true;
  }

  /** What the last step has done in the document that it was taken in, with what it has done to the others. */
  effectIn(document: AppDocument): Effect | undefined {
    const effect = this.readings.find((each) => each.document.world === document.world)?.effect;
    if (!effect) return undefined;
    const anywhere = (sign: 'isEvident' | 'hasNews' | 'hasStirred'): boolean =>
      this.readings.some((each) => each.effect?.[sign] ?? each.arrivals.length > 0);
    const { layer, subject, notes } = effect;
    return {
      ...effect,
      outline: this.readings.map(({ outline }) => outline).join(),
      arrivals: this.arrivals,
      isEvident: anywhere('isEvident'),
      hasNews: anywhere('hasNews'),
      hasStirred: anywhere('hasStirred'),
      notes: notes.map((note) => ({ ...note, on: document.outward(note.on) })),
      layer: layer && {
        ...layer,
        locator: document.outward(layer.locator),
        closer: layer.closer && document.outward(layer.closer),
      },
      subject: subject && { ...subject, formerChoice: subject.formerChoice && document.outward(subject.formerChoice) },
    };
  }

  /** What there is to try in what the last step has brought, or in all of the page. */
  async plan(isOfWhole: boolean): Promise<Task[]> {
    const whole = this.state.part ? 'part' : 'document';
    const rangeOf = (effect?: Effect): PlanRange => (isOfWhole ? whole : effect ? 'step' : 'document');
    const tasks: Task[] = [];
    for (const { document, arrivals, effect } of this.readings) {
      if (isOfWhole || effect || arrivals.length > 0) tasks.push(...(await document.plan(rangeOf(effect))));
    }
    return tasks;
  }

  /** Tells each document what the next examination is about. Gives the number of notes whose element has gone. */
  async prepareExamination(isUnexamined: (arrival: Arrival) => boolean, notes: readonly Note[]): Promise<number> {
    const wanted = new Set<AppDocument>();
    let lost = 0;
    for (const { document, arrivals } of this.readings.toReversed()) {
      const indexes = arrivals.flatMap((arrival, index) => (isUnexamined(arrival) ? index : []));
      const own = notes.filter(({ on }) => this.of(on) === document);
      const frames = [...wanted].flatMap(({ holder }) => (holder?.parent === document ? holder.index : []));
      if (indexes.length + own.length + frames.length > 0) wanted.add(document);
      const inward = own.map((note) => ({ ...note, on: document.inward(note.on) }));
      lost += await document.half.prepareExamination(indexes, frames, inward);
    }
    this.isFresh = false;
    return lost;
  }

  private async read(
    { world, half, holder }: AppDocument,
    watched?: ReadonlySet<World>,
  ): Promise<Omit<Reading, 'document'>> {
    if (watched?.has(world)) {
      const effect = await half.read();
      return { ...effect, effect };
    }
    if (!watched && this.started.has(world)) return { ...(await half.look()), arrivals: [] };
    this.started.add(world);
    return half.start(holder ? [] : [...this.restless]);
  }
}
