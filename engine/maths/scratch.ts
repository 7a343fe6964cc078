/**
 * Passes numbers into a long function and back out. It holds nothing between calls. V8 allocates a float that crosses a
 * call that it has not inlined, so the public functions are wrappers that are short enough to be always inlined.
 */
export const scratch = /* @__PURE__ */ new Float64Array(2);
