import type { World } from '../../browser/world.js';
import { msg } from '../../messages/message.js';
import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';
import { kindOfEvent } from './event-kinds.js';
import type { Listener } from './in-page/half.js';

const MOST_NODES = 4000;
const MOST_SOURCE = 2000;

/** The browser knows every listener, whenever it was added and whatever the page has done to its built-ins. */
export async function listListeners(
  world: Pick<World, 'session' | 'mainDocument'>,
): Promise<{ listeners: Listener[]; nodeIds: number[]; leftOut: number }> {
  const { session } = world;
  const objectId = await world.mainDocument();
  const { result: window } = await session.send('Runtime.callFunctionOn', {
    objectId,
    functionDeclaration: 'function () { return window }',
  });
  const lists = await Promise.all([
    session.send('DOMDebugger.getEventListeners', { objectId, depth: -1, pierce: true }),
    session.send('DOMDebugger.getEventListeners', { objectId: window.objectId as string }),
  ]);

  const nodes = new Map<number, number>();
  const listeners: Listener[] = [];
  const left = new Set<number>();
  for (const { type, backendNodeId: id, handler, originalHandler } of lists.flatMap((list) => list.listeners)) {
    if (!kindOfEvent(type)) continue;
    if (id !== undefined && !nodes.has(id)) {
      if (nodes.size < MOST_NODES) nodes.set(id, nodes.size);
      else left.add(id);
    }
    const source = handler?.description?.slice(0, MOST_SOURCE) ?? 'unknown';
    const isBound = originalHandler?.description?.includes('[native code]') ?? false;
    if (id === undefined || nodes.has(id)) listeners.push({ node: id && nodes.get(id), type, source, isBound });
  }
  return { listeners, nodeIds: [...nodes.keys()], leftOut: left.size };
}

async function probeListeners({ world, half, change, unreached }: ProbedDocument<'listeners'>): Promise<void> {
  if (change && (await half.noteListed())) return;
  const { listeners, nodeIds, leftOut } = await listListeners(world);
  if (leftOut > 0) unreached.push(msg`${leftOut} of the elements with listeners`);
  if (listeners.length > 0) await world.callWithNodes(nodeIds, 'callProbe', 'listeners', ['note'], listeners);
}

export const listenersProbe = defineProbe({
  name: 'listeners',
  observes: ['handlers', 'clickCode', 'delegatedClick'],
  budget: 0.2,
  isPassive: true,
  inDocument: probeListeners,
});
