import { describe, expect, test } from 'vitest';
import { checkedPages } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';

describe('the untried fix that a report shows for reflow', () => {
  const reports = checkedPages(
    () => ({
      box: pageOf(`<p style="width: 600px">${'Ferries leave from the north pier. '.repeat(3)}</p>`),
      word: pageOf(`<p>${'timetable'.repeat(12)}</p>`),
      cells: pageOf(`<style>div { display: table-cell; min-width: 300px }</style>${'<div>North pier</div>'.repeat(3)}`),
      indented: pageOf('<p style="margin-left: 200px; width: 250px">Ferries leave from the north pier at noon.</p>'),
    }),
    { probes: undefined, rules: ['reflow'] },
  );
  const offerIn = (name) => reports[name].findings[0].fix.description;

  test('narrows a box that is too wide', () => expect(offerIn('box')).toContain('Keep the box within'));
  test('wraps boxes that are laid out as cells', () => expect(offerIn('cells')).toContain('Let the boxes wrap'));
  test('breaks no words where all are short', () => expect(offerIn('indented')).not.toContain('long words'));
  test('breaks a word that spills from its box', () => expect(offerIn('word')).toContain('Let long words break'));
});
