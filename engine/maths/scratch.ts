/**
 * Carries numbers into a long function and out again, and holds nothing between calls. V8 allocates a fraction that
 * crosses a call which it has not inlined, so the functions that games call are wrappers too short not to be.
 */
export const scratch = /* @__PURE__ */ new Float64Array(2);
