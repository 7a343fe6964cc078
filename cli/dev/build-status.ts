/** Where a page finds the server's own script, and its stream of news. */
export const CLIENT_PATH = '@kinora/client.js';
export const STATUS_PATH = '@kinora/status';

/** What the server tells a page when it connects, and after each build. */
export interface BuildStatus {
  /** Stands for the latest site that built. A page of another version is out of date. */
  readonly version: string;
  /** Why the latest build failed, if it did. */
  readonly failure?: string;
}
