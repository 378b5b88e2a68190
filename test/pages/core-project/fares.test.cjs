require('curbcut-core/jest');

test('takes the configuration', () => {
  expect('<input>').toBeAccessible();
  expect(() => expect('<img src="map.png">').toBeAccessible()).toThrow('image-name');
});

test('fills in a template', () => {
  expect('<h1>Fares</h1>').toMatchAriaSnapshot();
});
