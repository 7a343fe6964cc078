/** Stands in for the global `Audio` in dist/kinora.js. howler calls it, and a page may have its own, such as Kinora's component. */
export function Audio() {
  return document.createElement('audio');
}
