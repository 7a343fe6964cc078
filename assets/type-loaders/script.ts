import { describe } from '../../engine/describe.js';
import { parseJson } from '../formats/text/json.js';
import { type Job, NotFoundError } from '../loading/job.js';

/** Node runs nothing, so there the value must be plain JSON. */
function readJsonp(text: string, callback: string): unknown {
  const start = text.lastIndexOf(`${callback}(`, text.search(/[[{"]|$/));
  if (start < 0) throw new SyntaxError(`it does not call ${describe(callback)}`);
  return parseJson(text.slice(start + callback.length + 1, text.lastIndexOf(')')));
}

/** Runs a script or JSONP once `turn` has come. In Node a script is only looked for. */
export async function makeScript(job: Job, turn: Promise<unknown>): Promise<unknown> {
  const { page } = job.host;
  const { type, callback } = job.options;
  if (type === 'jsonp' && !callback)
    throw new TypeError('JSONP needs the option "callback": the function that it calls');
  if (!page) {
    const file = await job.open();
    return type === 'jsonp' ? readJsonp(await file.text(), callback as string) : undefined;
  }
  await turn;
  return job.withConnection((signal) => {
    const running =
      type === 'jsonp' ? page.runJsonp(job.urlOf(), callback as string, signal) : page.runScript(job.urlOf(), signal);
    return running.catch((cause) =>
      Promise.reject(cause instanceof Event ? new NotFoundError('it is missing, or the page may not run it') : cause),
    );
  });
}
