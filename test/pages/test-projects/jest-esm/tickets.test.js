import 'curbcut/jest';
import { expect, test } from '@jest/globals';

/** @param {string} markup */
function render(markup) {
  document.body.innerHTML = `<main>${markup}</main>`;
  return document.body;
}

test('passes', () => {
  expect(render('<button>Save</button>')).toBeAccessible({ preset: 'wcag-aa' });
  expect('<img src="map.png">').not.toBeAccessible();
  expect('<html lang="en"><title>Fares</title><h1>Fares</h1><script>throw 1</script>').toBeAccessible();
  expect('<html><h1>Fares</h1>').not.toBeAccessible();
  expect(document.body).toMatchAriaSnapshot('- button /^Sa/');
  expect(document.body).not.toMatchAriaSnapshot('- link');
});

test('has a barrier', () => {
  expect(render('<img src="map.png">')).toBeAccessible();
});

test('is empty', () => {
  expect(render('<button>`Save` \\ ${1}</button>')).toMatchAriaSnapshot();
  expect(render('<h1>Fares</h1>')).toMatchAriaSnapshot('./fares.aria.yml');
});

test('is stale', () => {
  expect(render('<h1>3 tickets</h1><button>Pay</button>')).toMatchAriaSnapshot(`
    - heading /\\d tickets/
    - button "Buy"
  `);
});

export function misuse() {
  // @ts-expect-error There is no such preset.
  expect(document.body).toBeAccessible({ preset: 'everything' });
}
