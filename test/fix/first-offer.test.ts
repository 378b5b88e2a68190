import { describe, expect, test } from 'vitest';
import { checkedPages } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';

describe('the untried fix that a report shows for reflow', () => {
  const reports = checkedPages(
    () => ({
      box: pageOf(`<p style="width: 600px">${'Ferries leave from the north pier. '.repeat(3)}</p>`),
      word: pageOf(`<p>${'timetable'.repeat(12)}</p>`),
    }),
    { probes: undefined, rules: ['reflow'] },
  );
  const offerIn = (name) => reports[name].findings[0].fix.description;

  test('narrows a box that is too wide', () => expect(offerIn('box')).toContain('Keep the box within'));
  test('breaks a word that spills from its box', () => expect(offerIn('word')).toContain('Let long words break'));
});
