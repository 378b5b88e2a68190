import { msg } from '../../messages/message.js';
import { takesNameFromContent } from '../../page/name.js';
import { requireName } from '../naming.js';
import { suggestWidgetName } from '../offers/containers.js';
import { defineRule } from '../rule.js';

const nouns: Record<string, string> = {
  meter: 'meter',
  option: 'option',
  progressbar: 'progress bar',
  tab: 'tab',
  treeitem: 'tree item',
};

export const widgetName = defineRule({
  id: 'widget-name',
  summary: 'Tabs, options, tree items, progress bars and meters have a name',
  why: 'A screen reader can say "progress bar, 40%", but not what it is that is 40% done.',
  criteria: ['4.1.2'],
  techniques: ['ARIA14', 'ARIA16'],
  examples: {
    passed: '<progress value="4" max="10" aria-label="Upload"></progress>',
    failed: '<progress value="4" max="10"></progress>',
  },

  // An empty native option is how a select offers "no choice".
  targets: (page) => page.withRole(...Object.keys(nouns)).filter((widget) => widget.tag !== 'option'),
  check: (widget) =>
    requireName(
      widget,
      msg`This ${nouns[widget.role ?? '']} has no name.`,
      takesNameFromContent(widget)
        ? 'Give it text or an aria-label.'
        : 'Say what it measures in an aria-label, or point aria-labelledby at the text that does.',
    ),
  fix: suggestWidgetName,
});
