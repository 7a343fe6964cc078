/** The URL paths of the dev server's client script and of its stream of build statuses. */
export const CLIENT_PATH = '@kinora/client.js';
export const STATUS_PATH = '@kinora/status';

/** The message that the server sends to a page when the page connects, and after each build. */
export interface BuildStatus {
  /** Identifies the latest successful build. A page with a different version is out of date. */
  readonly version: string;
  /** The error text, if the latest build failed. */
  readonly failure?: string;
}
