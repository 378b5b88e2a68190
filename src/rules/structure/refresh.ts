import { type Message, msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import type { Refresh } from '../../page/refresh.js';
import type { Fix } from '../fixes.js';
import { removeElement, setAttribute, suggest } from '../fixes.js';

export function refreshMessage({ seconds, hasDestination }: Refresh): Message {
  const action = hasDestination ? 'moves on to another' : 'reloads itself';
  return sentences(
    seconds === 1
      ? msg`This page ${action} after ${seconds} second, whether or not the reader is done.`
      : msg`This page ${action} after ${seconds} seconds, whether or not the reader is done.`,
    'Redirect at once on the server, or offer a link.',
  );
}

export function endRefresh(meta: PageElement): Fix {
  const destination = /^\s*[\d.]+([\s;,]+[^\s;,].*)/s.exec(meta.attribute('content') ?? '')?.[1];
  return destination
    ? suggest('Redirect at once.', setAttribute(meta, 'content', `0${destination}`))
    : suggest('Stop the page from reloading itself.', removeElement(meta));
}
