/** Returns the folder of the optional plugin that a path is in, such as `plugins/arcade`, or undefined if there is none. */
export const optionalPluginOf = (path) => /^plugins\/(?!core\/)[^/]+/.exec(path)?.[0];
