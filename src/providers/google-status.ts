import { faultOf, type Outcome } from './service.js';

/** An error as Google's services send it: `google.rpc.Status`. */
export interface GoogleStatus {
  message?: unknown;
  details?: { reason?: string; retryDelay?: string }[];
}

/** What a failed reply comes to. Another service's error has none of these details, and goes by its HTTP status. */
export function failureOf(status: number, error: GoogleStatus | undefined): Exclude<Outcome<never>, { value: never }> {
  const details = Array.isArray(error?.details) ? error.details : [];
  const seconds = details.map((detail) => Number.parseFloat(detail?.retryDelay ?? '')).find((each) => each >= 0);
  // A wrong key comes with status 400, as a wrong image does. Gemini's compatible endpoint may say so in words alone.
  const isKeyRefused =
    details.some((detail) => /^API_KEY/.test(detail?.reason ?? '')) ||
    (status === 400 && /\bAPI key\b/.test(`${error?.message}`));
  return { fault: isKeyRefused ? 'down' : faultOf(status), message: error?.message, delay: seconds && seconds * 1000 };
}
