import type { ReactElement } from 'react';
import { useQuery } from '../api.js';
import { t } from '../language.js';
import { SiteEditor } from './editor.js';
import { SiteList } from './list.js';
import { SiteScreen } from './site.js';

/** Nothing for a path that is not about saved sites. */
export function siteScreenAt(path: string): ReactElement | undefined {
  const [, top, id, action] = path.split('/');
  if (top !== 'sites') return undefined;
  if (!id) return <SiteList />;
  if (id === 'new') return <SiteEditor />;
  return action === 'edit' ? <SiteEditor id={id} /> : <SiteScreen id={id} />;
}

/** It is left out on a server that saves no sites, unless the visitor has some from before. */
export function SitesLink(): ReactElement | null {
  const { data } = useQuery<{ stats: { siteLimit: number }; sites: { totalCount: number } }>(
    '{ stats { siteLimit } sites(first: 0) { totalCount } }',
  );
  if (data?.stats.siteLimit === 0 && data.sites.totalCount === 0) return null;
  return (
    <a href="/sites" aria-current={location.pathname === '/sites' ? 'page' : undefined}>
      {t('Saved sites')}
    </a>
  );
}
