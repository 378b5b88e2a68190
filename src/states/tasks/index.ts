import { namesAction } from '../../probes/acting-links.js';
import type { Attempt } from '../attempt.js';
import type { Task } from '../task.js';
import { tryWidget } from '../widgets/index.js';
import { tryClicking } from './click.js';
import { tryDragging } from './drag.js';
import { tryLeaving, trySelecting, trySubmitting, tryTyping } from './fields.js';
import { tryHovering } from './hover.js';

/** Whether it operates something that may sign out, pay or delete. */
export function isAction(task: Task): boolean {
  if (task.kind === 'submit') return namesAction(task.hints);
  if (task.kind !== 'click' || task.control.role === 'tab') return false;
  const { hints, question } = task.control;
  // "Yes" does whatever its dialog has asked about.
  return namesAction(hints) || (!/^(cancel|close|no|dismiss)\b/i.test(hints) && namesAction(question));
}

export function runTask(task: Task, attempt: Attempt): Promise<void> {
  switch (task.kind) {
    case 'click':
      return tryClicking(task, attempt, isAction(task));
    case 'hover':
      return tryHovering(task, attempt);
    case 'type':
      return tryTyping(task, attempt);
    case 'leave':
      return tryLeaving(task, attempt);
    case 'select':
      return trySelecting(task, attempt);
    case 'submit':
      return trySubmitting(task, attempt, isAction(task));
    case 'widget':
      return tryWidget(task, attempt);
    case 'drag':
      return tryDragging(task, attempt);
  }
}
