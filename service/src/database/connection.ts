/** What Kysely and pg-boss need of node-postgres, which the embedded database is made to fit. */
export interface Client {
  query(
    text: string,
    values?: readonly unknown[],
  ): Promise<{ command: string; rowCount: number | null; rows: unknown[] }>;
  release(): void;
}

export interface Connection extends Pick<Client, 'query'> {
  /** Only one process can have it open, so whatever was under way when this one started is dead. */
  isEmbedded: boolean;
  /** Lends a client, as for a transaction. */
  connect(): Promise<Client>;
  listen(channel: string, onPayload: (payload: string) => void): Promise<void>;
  /** Does work that no two processes may do at once. */
  exclusively(work: () => Promise<void>): Promise<void>;
  end(): Promise<void>;
}
