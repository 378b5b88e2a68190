import { useCallback, useEffect, useState } from 'react';
import { language, t } from './language.js';

export class ApiError extends Error {
  readonly code: string | undefined;

  constructor(message: string, code?: string) {
    super(message);
    this.code = code;
  }
}

export async function post<Data>(path: string, body: object): Promise<Data> {
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const { data, errors } = await fetch(`${path}?lang=${language}`, request)
    .then((response) => response.json())
    .catch(() => {
      throw new ApiError(t('The server did not answer. Check your connection, and try again.'));
    });
  if (errors) throw new ApiError(errors[0].message, errors[0].extensions?.code);
  return data;
}

export const ask = <Data>(query: string, variables: object = {}): Promise<Data> =>
  post('/graphql', { query, variables });

/** Calls `onChange` for each event, and once more at the end. The browser connects again by itself. */
export function subscribe(query: string, variables: object, onChange: () => void): () => void {
  const events = new EventSource(`/graphql?${new URLSearchParams({ query, variables: JSON.stringify(variables) })}`);
  events.addEventListener('next', onChange);
  events.addEventListener('complete', onChange);
  return () => events.close();
}

export interface Answer<Data> {
  data?: Data;
  error?: ApiError;
  reload(): void;
}

/** The last data stays while the next is on its way, and if that fails. */
export function useQuery<Data>(query: string, variables: object = {}): Answer<Data> {
  const [state, setState] = useState<Omit<Answer<Data>, 'reload'>>({});
  const [round, setRound] = useState(0);
  const key = JSON.stringify({ ...variables, round });
  useEffect(() => {
    let isCurrent = true;
    const { round: _, ...values } = JSON.parse(key);
    ask<Data>(query, values).then(
      (data) => isCurrent && setState({ data }),
      (error) => isCurrent && setState(({ data }) => ({ data, error })),
    );
    return () => {
      isCurrent = false;
    };
  }, [query, key]);
  return { ...state, reload: useCallback(() => setRound((last) => last + 1), []) };
}

export interface Connection<Node> {
  nodes: Node[];
  totalCount: number;
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export const connectionOf = (fields: string): string =>
  `{ nodes { ${fields} } totalCount pageInfo { hasNextPage endCursor } }`;

export async function startDiagnosis(url: string, crawl: object | null): Promise<void> {
  const mutation = 'mutation ($url: String!, $crawl: CrawlInput) { createDiagnosis(url: $url, crawl: $crawl) { id } }';
  const { createDiagnosis } = await ask<{ createDiagnosis: { id: string } }>(mutation, { url, crawl });
  location.assign(`/diagnoses/${createDiagnosis.id}`);
}
