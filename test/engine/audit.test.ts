import { describe, expect, test } from 'vitest';
import { audit, defineRule, fail, nameOf } from '../../src/index.js';
import { builtInRules } from '../../src/rules/index.js';
import { criteria } from '../../src/standards/wcag.js';
import { simulatedDoms } from '../harness/simulated.js';

const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
const FAULTS = '<img src="a.png"><h2></h2><p style="color: #eee">Faint</p><form><input name="id"></form>';

describe.each(Object.entries(simulatedDoms))('in %s', (_, documentOf) => {
  test('finds faults in the order of the page', async () => {
    const { findings } = await audit(documentOf(FAULTS));
    expect(findings).toMatchObject([
      { rule: 'image-name', outcome: 'failed', severity: 'error', criteria: ['1.1.1'], html: '<img src="a.png">' },
      { rule: 'heading-name', outcome: 'failed', severity: 'warning', criteria: [], selector: 'h2' },
      { rule: 'field-name' },
    ]);
  });

  test('lists the rules that need layout, a probe or a provider as untested, and no others', async () => {
    const { untested } = await audit(documentOf(FAULTS), { preset: 'all' });
    const needy = builtInRules.filter(({ needs, asks }) => needs.length + asks.length > 0);
    expect(untested.map(({ rule }) => rule)).toEqual(needy.map(({ id }) => id));
    expect(untested).toContainEqual(expect.objectContaining({ rule: 'text-contrast', code: 'needs-layout' }));
    expect(untested).toContainEqual(expect.objectContaining({ rule: 'focus-visible', code: 'needs-probes' }));
  });

  test('obeys style sheets', async () => {
    const document = documentOf('<div class="off"><img src="a.png"></div>', '<style>.off { display: none }</style>');
    expect(rulesOf(await audit(document))).toEqual([]);
  });

  test('walks shadow roots and slots', async () => {
    const document = documentOf('<div>Send</div>');
    document.querySelector('div').attachShadow({ mode: 'open' }).innerHTML = '<button><slot></slot></button><input>';
    expect((await audit(document)).findings).toMatchObject([{ rule: 'field-name', selector: 'div >>> input' }]);
  });

  test('keeps to an element, with labels from outside it', async () => {
    const document = documentOf(
      '<html><body><label for="a">City</label><img><p><input id="a"><button></button></p></body></html>',
    );
    expect(rulesOf(await audit(document.querySelector('p')))).toEqual(['button-name']);
  });

  test('checks an element that is in no document', async () => {
    const part = documentOf('').createElement('div');
    part.innerHTML = '<label for="a">City</label><input id="a"><img src="a.png"><img src="b.png" hidden>';
    expect(rulesOf(await audit(part))).toEqual(['image-name']);
  });

  test('leaves the page as it was, and sees it anew each time', async () => {
    const document = documentOf(FAULTS);
    const before = document.documentElement.outerHTML;
    await audit(document);
    expect(document.documentElement.outerHTML).toBe(before);
    document.querySelector('img').alt = 'Map';
    expect(rulesOf(await audit(document))).not.toContain('image-name');
  });
});

const { jsdom } = simulatedDoms;

test('lists a rule that throws as untested, and runs the others', async () => {
  const broken = defineRule({
    id: 'broken',
    targets: (page) => page.withTag('img', 'h2'),
    check(element) {
      if (element.tag === 'h2') throw new Error('no heading expected');
      return fail('Half of a result.');
    },
  });
  const result = await audit(jsdom(FAULTS), { rules: [broken, 'image-name'] });
  expect(rulesOf(result)).toEqual(['image-name']);
  expect(result.untested).toMatchObject([
    { rule: 'broken', code: 'rule-failed', reason: 'The rule threw an error: no heading expected' },
  ]);
});

test('keeps audits apart, even one that starts inside another', async () => {
  const [first, second] = [jsdom(FAULTS), jsdom('<a href="/"></a>')];
  const alone = [await audit(first), await audit(second)];
  let inner: unknown;
  const starter = defineRule({
    id: 'starter',
    targets(page) {
      inner = audit(second);
      return page.withRole('link');
    },
    check: () => fail('This link is of the other page.'),
  });
  const [outer, ...together] = await Promise.all([audit(first, { rules: [starter] }), audit(first), audit(second)]);
  expect(outer.findings).toEqual([]);
  expect(together).toEqual(alone);
  expect(await inner).toEqual(alone[1]);
});

test('chooses rules by preset, and leaves out those that are skipped', async () => {
  const document = jsdom(`${FAULTS}<p lang="german">Ja</p>`);
  expect(rulesOf(await audit(document, { preset: 'wcag-a' }))).toEqual(['image-name', 'field-name']);
  const skipRules = ['image-name', 'field-name'];
  expect(rulesOf(await audit(document, { preset: 'wcag-aa', skipRules }))).toEqual(['part-language-valid']);
});

test('names the cause of a wrong call', async () => {
  await expect(audit(null)).rejects.toThrow('was given null');
  await expect(audit(jsdom(''), { rules: ['image-nam'] })).rejects.toThrow('Did you mean "image-name"?');
  await expect(audit(jsdom(''), { preset: 'strict' })).rejects.toThrow('There is no preset "strict"');
  expect(() => nameOf('<a>')).toThrow('nameOf() takes an element');
});

test('never shows a password', async () => {
  const result = await audit(jsdom('<input type="password" value="hunter2">'));
  expect(rulesOf(result)).toEqual(['field-name']);
  expect(JSON.stringify(result)).not.toContain('hunter2');
});

test('has rules with distinct ids and real criteria', () => {
  expect(new Set(builtInRules.map(({ id }) => id)).size).toBe(builtInRules.length);
  expect(builtInRules.flatMap((rule) => rule.criteria).filter((id) => !criteria.has(id))).toEqual([]);
});

describe('fingerprints', () => {
  const printsOf = async (body) => (await audit(jsdom(body))).findings.map(({ fingerprint }) => fingerprint);

  test('survive a move, other classes, generated ids, hashed files and another host', async () => {
    const before = await printsOf('<img class="a1" id=":r1:" src="http://localhost:3000/map.4f9a1c2e.png">');
    const after = await printsOf(
      '<p>New</p><div><img class="b2" id=":r7:" src="https://example.com/map.77b0d3aa.png"></div>',
    );
    expect(before).toHaveLength(1);
    expect(after).toEqual(before);
  });

  test('differ for another element and for one more copy', async () => {
    const prints = await printsOf('<img src="a.png"><img src="b.png"><img src="a.png">');
    expect(new Set(prints).size).toBe(3);
    expect(await printsOf('<img src="a.png">')).toEqual([prints[0]]);
  });
});
