import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import { firstTabStopIn } from '../../page/focus.js';
import { isGeneratedName } from '../../page/generated-names.js';
import { isVisible } from '../../page/layout/clipping.js';
import { controlOf } from '../../page/references.js';
import { escapeIdentifier } from '../../page/strings.js';
import { isInert, isShown } from '../../page/visibility.js';
import { addRule, suggest } from '../fixes.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { kindSelectorOf } from '../style-selector.js';
import { stopsBeside } from './click-targets.js';

const kinds: Record<string, string> = { checkbox: 'checkbox', radio: 'radio button', file: 'file field' };

export const labelledFieldReachable = defineRule({
  id: 'labelled-field-reachable',
  summary: 'A field that its label works is not hidden from the keyboard',
  why: 'A mouse can click the label of a hidden checkbox. The keyboard and a screen reader have nothing to land on.',
  criteria: ['2.1.1'],
  techniques: ['G202', 'H91'],
  needs: ['layout'],
  examples: {
    passed: '<label><input type="checkbox" style="position: absolute; opacity: 0"> ☐ Bring a bike</label>',
    failed: '<label><input type="checkbox" style="display: none"> ☐ Bring a bike</label>',
  },

  targets: (page) => page.withTag('label').filter(({ isRendered }) => isRendered),
  check(label) {
    const field = controlOf(label);
    const kind = field && kinds[field.inputType];
    if (!kind || isShown(field) || field.isDisabled || !isVisible(label) || isInert(label)) return;
    if (
      label.isTabStop ||
      firstTabStopIn(label) ||
      controlAround(label) ||
      compositeAround(label) ||
      label.style.pointerEvents === 'none'
    )
      return;
    const beside = [label, field].flatMap(stopsBeside);
    // A library has put a control of its own in the field's place.
    if (beside.some(({ explicitRole }) => /^(checkbox|radio|switch)$/.test(explicitRole ?? ''))) return;
    const found = msg`A click on this label works a ${kind} that is hidden, and so takes no focus`;
    // With no words or picture, it is a backdrop that closes a menu.
    const isBlank = !label.hasName && label.childElements.length === 0 && !label.dom.textContent.trim();
    if (isBlank || beside.some(({ role }) => role === 'button'))
      return cantTell(msg`${found}. Can the keyboard do the same another way?`);
    return fail(msg`${found}. Hide the field with opacity: 0, and show its focus on the label.`);
  },
  cause(label) {
    const element = controlOf(label) as PageElement;
    return [{ element, property: element.display === 'none' ? 'display' : 'visibility' }];
  },
  fix(label) {
    const field = controlOf(label) as PageElement;
    const isBefore = label.dom.previousElementSibling === field.node;
    if (!isBefore && field.parent !== label) return;
    const [own, ofLabel] = [`input[type="${field.inputType}"]`, kindSelectorOf(label)];
    const id = field.attribute('id');
    // With neither an id nor a class, the rule would hide the page's other fields.
    const selector =
      id && !isGeneratedName(id) ? `#${escapeIdentifier(id)}` : ofLabel.includes('.') && `${ofLabel} > ${own}`;
    if (!selector) return;
    return suggest(
      'Hide the field from sight only, and show its focus on the label.',
      addRule({ element: field }, selector, {
        display: 'inline-block',
        visibility: 'visible',
        position: 'absolute',
        opacity: '0',
      }),
      addRule(
        { element: label },
        isBefore ? `${own}:focus-visible + ${ofLabel}` : `${ofLabel}:has(> ${own}:focus-visible)`,
        { outline: '2px solid' },
      ),
    );
  },
});
