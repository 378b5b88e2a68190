import type { PageDocument } from '../../browser/page-document.js';
import { inPageScript } from '../../browser/scripts.js';
import { isServedBy, probeOf, type Rule } from '../../rules/rule.js';
import { worldOf } from '../probed-document.js';
import { listenersProbe, listListeners } from './probe.js';

/** Reading the listeners disturbs nothing, so it needs no guard, and can be done where no probe may run. */
export async function judgeByListeners(document: PageDocument, rules: readonly Rule[]): Promise<void> {
  const { name } = listenersProbe;
  const ids = rules.filter((rule) => isServedBy(rule, name) && (probeOf(rule) ?? name) === name).map(({ id }) => id);
  if (ids.length === 0) return;
  const world = worldOf(document);
  const functionDeclaration = `function () {\n${inPageScript('handlers')}\n}`;
  await world.session.send('Runtime.callFunctionOn', { objectId: await world.mainDocument(), functionDeclaration });
  await world.call('beginProbing', [{ name, timeLeft: 0 }], false);
  const { listeners, nodeIds } = await listListeners(world);
  await world.callWithNodes(nodeIds, 'callProbe', name, ['note'], listeners);
  document.forgetUntested(ids);
  document.add(await world.call('judgeEvidence', name, ids), ids);
}
