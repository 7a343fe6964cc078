/** Matches a URL that names no file of the site: one with a scheme or a host, or one with no path. */
export const EXTERNAL_URL = /^([a-z][\w+.-]*:|\/\/|[#?]|$)/i;

export const urlOf = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** Returns the decoded path of a relative URL, without its query and fragment. */
export function decodePath(url: string): string {
  const [path] = url.split(/[?#]/);
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
