/**
 * A shared worker starts before the driver can guard it, so a new one is only a port that leads nowhere. On release it is
 * started and joined to that port, and what was sent to it meanwhile is dropped. Gives the way to release.
 */
export function holdSharedWorkers(onHold: () => void): () => void {
  const Original = window.SharedWorker;
  if (typeof Original !== 'function') return () => {};
  const starts: (() => void)[] = [];

  function standIn(values: unknown[]): object {
    const { port1: pagePort, port2: ourPort } = new MessageChannel();
    let worker: SharedWorker | undefined;
    ourPort.onmessage = ({ data, ports }) => worker?.port.postMessage(data, [...ports]);
    starts[starts.length] = () => {
      worker = Reflect.construct(Original, values) as SharedWorker;
      worker.port.onmessage = ({ data, ports }) => ourPort.postMessage(data, [...ports]);
    };
    onHold();
    return Object.assign(new EventTarget(), { port: pagePort });
  }

  window.SharedWorker = new Proxy(Original, { construct: (_, values) => standIn(values) });
  return () => {
    window.SharedWorker = Original;
    for (let at = 0; at < starts.length; at++) starts[at]?.();
  };
}
