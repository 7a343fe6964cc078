/** A kernel's WebAssembly import section: `env.memory` as compiled, and as a shared memory of at most 1 GB. */
const PRIVATE_MEMORY = '020f0103656e76066d656d6f7279020001';
const SHARED_MEMORY = '02120103656e76066d656d6f7279020301808001';
/** A kernel with no constants asks for no initial page. */
const EMPTY_PRIVATE_MEMORY = '020f0103656e76066d656d6f7279020000';

/** Changes a kernel, given as hexadecimal, so that it imports a shared memory. */
export const withSharedMemory = (hex: string): string =>
  hex.replace(hex.includes(PRIVATE_MEMORY) ? PRIVATE_MEMORY : EMPTY_PRIVATE_MEMORY, SHARED_MEMORY);
