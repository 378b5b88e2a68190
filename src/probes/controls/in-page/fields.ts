import { groupBy } from '../../../audit/grouping.js';
import { attempts } from '../../../browser/in-page/guard/page-guard.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { takesTyping } from '../../../page/fields.js';
import { hasHandler, hasHandlerNear, reachesHandler } from '../../../page/handlers.js';
import { namesAction } from '../../acting-links.js';
import { moveFocus } from '../../shared/in-page/focusing.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import { REACTION_TIME } from './effects.js';

type Field = HTMLInputElement | HTMLSelectElement;

const isTickable = ({ inputType }: PageElement): boolean => inputType === 'checkbox' || inputType === 'radio';
export function listenedFields(): PageElement[] {
  return pageAtRest()
    .withTag('input', 'select', 'textarea')
    .filter((field) => audit().isUnexamined(field) && !namesAction(field.name))
    .filter(
      (field) =>
        field.isTabStop &&
        !field.has('readonly') &&
        (field.tag === 'select' || isTickable(field) || takesTyping(field)),
    )
    .filter((field) => reachesHandler(field, 'change') || (isTickable(field) && hasHandlerNear(field, 'click')));
}

function announce(field: Field): void {
  for (const type of ['input', 'change'])
    field.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** Gives a field another value, and gives the way to put the old one back. */
function change(field: Field): () => void {
  if (field instanceof HTMLSelectElement) {
    const options = [...field.options];
    const before = options.map(({ selected }) => selected);
    const other = options.find(
      (option) => !option.selected && !option.disabled && option.value && !namesAction(option.label),
    );
    if (other) other.selected = true;
    if (other) announce(field);
    return () => {
      for (const [index, option] of options.entries()) option.selected = before[index] ?? false;
      if (other) announce(field);
    };
  }
  if (field.type === 'checkbox' || field.type === 'radio') {
    const group = [
      ...(field.getRootNode() as Document).querySelectorAll<HTMLInputElement>('input[type="radio"]:checked'),
    ];
    const before = field.type === 'checkbox' ? field : group.find(({ name }) => name === field.name);
    field.click();
    return () => (before ? before.click() : Object.assign(field, { checked: false }));
  }
  const { value } = field;
  // A field that submits when it is full does so at its last character.
  field.value = '1'.repeat(field.maxLength > 0 ? Math.min(field.maxLength, 20) : 3);
  announce(field);
  return () => announce(Object.assign(field, { value }));
}

/** The fields whose values are to be changed, by their numbers. */
export class Fields {
  private planned: PageElement[] = [];

  plan(): number {
    const lookOf = (field: PageElement): string =>
      `${field.tag} ${field.inputType} ${field.attribute('class')} ${field.attribute('name')} ${hasHandler(field, 'change') && field.id}`;
    this.planned = groupBy(listenedFields(), lookOf).flatMap(
      (alike) => alike.find(({ dom }) => !(dom as HTMLInputElement).checked) ?? alike[0] ?? [],
    );
    return this.planned.length;
  }

  async tryChanging(index: number): Promise<void> {
    const field = this.planned[index] as PageElement;
    moveFocus(field);
    await waitForScripts(100);
    const count = attempts.length;
    const changeBack = change(field.dom as Field);
    await waitForScripts(REACTION_TIME);
    // A message about a wrong value is no change of context.
    const attempt = attempts.slice(count).find(({ kind }) => kind !== 'alert');
    if (attempt) field.page.evidence.of('changeEffect').set(field, attempt.kind);
    changeBack();
    await waitForScripts(REACTION_TIME);
  }
}
