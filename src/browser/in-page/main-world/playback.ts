import { answer, bare, intercept } from './natives.js';

function keepReceivers(method: 'play' | 'pause', topic: 'played' | 'paused'): void {
  const players: Node[] = bare([]);
  intercept(HTMLMediaElement.prototype, method, (element, _, proceed) => {
    const result = proceed();
    if (players[players.length - 1] !== element) players[players.length] = element as Node;
    return result;
  });
  answer(topic, (indexOf) => {
    const indexes: number[] = bare([]);
    for (let at = 0; at < players.length; at++) indexes[at] = indexOf(players[at] as Node);
    return indexes;
  });
}

export function watchPlayback(): void {
  // `new Audio()` makes an element that is in no document.
  keepReceivers('play', 'played');
  // HTML §4.8.11.8: a pause before the start cancels autoplay, and neither an event nor a property tells of it.
  keepReceivers('pause', 'paused');
}
