/**
 * The size of a page's objects and of its array buffers. It reads a heap snapshot, because the browser's own totals
 * include compiled code and the text of every script that a test has sent.
 */
export async function measureHeap(session) {
  const chunks = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
  let [heapBytes, bufferBytes] = [0, 0];
  for (let offset = 0; offset < nodes.length; offset += fields.length) {
    if (strings[nodes[offset + name]] === 'system / JSArrayBufferData') bufferBytes += nodes[offset + size];
    else if (!['code', 'native'].includes(types[type][nodes[offset + type]])) heapBytes += nodes[offset + size];
  }
  if (heapBytes === 0 || bufferBytes === 0)
    throw new Error('the heap snapshot has no objects or no array buffers. Check whether its format has changed');
  return { heapKb: heapBytes >> 10, bufferBytes };
}
