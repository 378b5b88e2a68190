import { type CauseIndex, INDEX_BLOCK } from '../data.js';
import { CauseList } from './cause-list.js';
import { showMore } from './show-more.js';
import { unpack } from './unpack.js';

function onClick(selector: string, act: (element: HTMLElement) => void): void {
  document.addEventListener('click', ({ target }) => {
    const element = (target as Element).closest<HTMLElement>(selector);
    if (element) act(element);
  });
}

async function start(): Promise<void> {
  const index = await unpack<CauseIndex>(INDEX_BLOCK);
  // `<noscript>` would not do, as a viewer that blocks the script by a policy does not show it.
  document.documentElement.classList.add('has-script');
  onClick('[data-block]', showMore);
  if (index.rows.length === 0) return;

  const causes = new CauseList(index);
  const follow = (): Promise<void> => causes.reveal(location.hash.slice(1));
  onClick('[data-tag]', ({ dataset }) => causes.showTag(dataset.tag as string));
  // A link to the present address sends no `hashchange`.
  onClick('a[href^="#cause-"]', (link) => link.getAttribute('href') === location.hash && follow());
  addEventListener('hashchange', follow);
  await causes.filter();
  await follow();
}

void start();
