/** The part of Storybook's channel that is used. It carries events within the preview, and to and from the manager. */
export interface Channel {
  on<Payload>(event: string, listener: (payload: Payload) => void): void;
  emit(event: string, payload?: unknown): void;
}

/** The global in which Storybook keeps it, whatever the builder. */
export const CHANNEL = '__STORYBOOK_ADDONS_CHANNEL__';
