import { expect, test } from 'vitest';
import { ServerWatch } from './server-watch.js';

const component = (label, colour) => ({
  facts: { id: 'Header.astro' },
  text: `<a aria-label="${label}"></a><style>a { color: ${colour} }</style>`,
});

/** Follows a change on a server that, as Astro's does, makes the sheet from the version before until it hears again. */
async function follow(before, after) {
  const served = { markup: before.text, sheet: before.text, touches: 0 };
  const sample = async () => ({ texts: [served.markup, served.sheet], styles: served.sheet });
  const changes = [{ before, after, page: 0 }];
  async function make() {
    served.markup = after.text;
    return changes;
  }
  function touch() {
    served.sheet = served.markup;
    served.touches++;
  }
  const unshown = await new ServerWatch({ sample, patience: 60_000 }).follow(changes, make, touch);
  return { unshown, ...served };
}

test('a component whose markup and styles change together is not taken as shown while its sheet is old', async () => {
  const after = component('Tickets', '#767676');
  expect(await follow(component('', '#a0a0a0'), after)).toMatchObject({ unshown: [], sheet: after.text, touches: 1 });
});

test('a change to its markup alone is not announced twice', async () => {
  expect(await follow(component('', '#000'), component('Tickets', '#000'))).toMatchObject({ unshown: [], touches: 0 });
});
