import { type ReactElement, type ReactNode, useContext, useEffect, useRef, useState } from 'react';
import { type Connection, ReloadScreen, useQuery } from './api.js';
import { t } from './language.js';

interface Props<Node> {
  /** It takes `$after`, and names its connection `list`, at the top, in `diagnosis` or in `site`. */
  query: string;
  variables?: object;
  className: string;
  empty: ReactNode;
  item(node: Node): ReactNode;
  /** Whether an item may still change, so that the list is read again. */
  isLive?(node: Node): boolean;
}

type Holder<Node> = { list: Connection<Node> } | null;
type Data<Node> = { list?: Connection<Node>; diagnosis?: Holder<Node>; site?: Holder<Node> };

/** A list that grows by a page at a press of a button. */
export function PagedList<Node>({ after, ...props }: Props<Node> & { after?: string }): ReactNode {
  const { query, variables, className, empty, item, isLive } = props;
  const { data, error, reload } = useQuery<Data<Node>>(query, { ...variables, after });
  const [showsMore, setShowsMore] = useState(false);
  const top = useRef<HTMLUListElement>(null);
  const list = data?.list ?? data?.diagnosis?.list ?? data?.site?.list;
  const [isLoaded, willChange] = [Boolean(list), Boolean(isLive && list?.nodes.some(isLive))];
  useEffect(() => {
    const timer = willChange ? setInterval(reload, 3000) : undefined;
    return () => clearInterval(timer);
  }, [willChange, reload]);
  const reloadScreen = useContext(ReloadScreen);
  const isGone = data?.diagnosis === null || data?.site === null || error?.code === 'UNAUTHENTICATED';
  useEffect(() => {
    if (isGone) reloadScreen();
  }, [isGone, reloadScreen]);
  // The button that had focus is gone.
  useEffect(() => {
    if (after && isLoaded) top.current?.focus();
  }, [after, isLoaded]);

  const problem = error && (
    <p role="alert" className="problem">
      {error.message}
    </p>
  );
  if (!list) return problem ?? <p className="soft">{t('Loading…')}</p>;
  if (list.totalCount === 0) return empty;
  const { hasNextPage, endCursor } = list.pageInfo;
  const more: ReactElement = showsMore ? (
    <PagedList {...props} after={endCursor ?? undefined} />
  ) : (
    <button type="button" className="more" onClick={() => setShowsMore(true)}>
      {t('Show more')}
    </button>
  );
  return (
    <>
      {problem}
      <ul className={className} ref={top} tabIndex={after ? -1 : undefined}>
        {list.nodes.map(item)}
      </ul>
      {hasNextPage && more}
    </>
  );
}
