/**
 * The kilobytes of a page's objects, and of its array buffers. It goes by a heap snapshot, since the browser's own totals
 * take in compiled code and the text of every script that a test has sent.
 */
export async function weighHeap(session) {
  const chunks = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
  let [heap, buffers] = [0, 0];
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (strings[nodes[at + name]] === 'system / JSArrayBufferData') buffers += nodes[at + size];
    else if (!['code', 'native'].includes(types[type][nodes[at + type]])) heap += nodes[at + size];
  }
  if (heap === 0 || buffers === 0) throw new Error('the heap snapshot is of a form that cannot be weighed');
  return { heapKb: heap >> 10, buffersKb: buffers >> 10 };
}
