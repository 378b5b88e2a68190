import { createContext, useCallback, useEffect, useState } from 'react';
import { language, t } from './language.js';
import { leaveFor } from './use-action.js';

export class ApiError extends Error {
  readonly code: string | undefined;

  constructor(message: string, code?: string) {
    super(message);
    this.code = code;
  }
}

/** In milliseconds. A server that hangs, or a network that is gone, gives no error by itself. */
const LONGEST_WAIT = 12_000;

export async function send<Answer>(method: string, path: string, body?: object, signal?: AbortSignal): Promise<Answer> {
  const content = body && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const answer = await fetch(`${path}?lang=${language}`, { method, signal, ...content })
    .then((response) => response.json())
    .catch(() => {
      throw new ApiError(t('The server did not answer. Check your connection, and try again.'));
    });
  if (answer.errors) throw new ApiError(answer.errors[0].message, answer.errors[0].extensions?.code);
  return answer;
}

export const ask = async <Data>(query: string, variables: object = {}, signal?: AbortSignal): Promise<Data> =>
  (await send<{ data: Data }>('POST', '/graphql', { query, variables }, signal)).data;

/** Calls `onChange` for each event, at the end, and when the connection is lost. The browser connects again by itself. */
export function subscribe(query: string, variables: object, onChange: () => void): () => void {
  const events = new EventSource(`/graphql?${new URLSearchParams({ query, variables: JSON.stringify(variables) })}`);
  for (const name of ['next', 'complete', 'error']) events.addEventListener(name, onChange);
  return () => events.close();
}

/** Reads the whole screen again. A part of it calls this on finding that its diagnosis, or the session, is gone. */
export const ReloadScreen = createContext<() => void>(() => location.reload());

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
    ask<Data>(query, values, AbortSignal.timeout(LONGEST_WAIT)).then(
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

export async function startDiagnosis(url: string, crawl: object | null, exploreStates: boolean): Promise<void> {
  const mutation = `mutation ($url: String!, $crawl: CrawlInput, $exploreStates: Boolean) {
    createDiagnosis(url: $url, crawl: $crawl, exploreStates: $exploreStates) { id }
  }`;
  const { createDiagnosis } = await ask<{ createDiagnosis: { id: string } }>(mutation, { url, crawl, exploreStates });
  await leaveFor(`/diagnoses/${createDiagnosis.id}`);
}
