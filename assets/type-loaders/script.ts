import { describe } from '../../engine/describe.js';
import { parseJson } from '../formats/text/json.js';
import { type Job, NotFoundError } from '../loading/job.js';

/** Node does not run JSONP, so the callback's argument must be plain JSON. */
function readJsonp(text: string, callback: string): unknown {
  const start = text.lastIndexOf(`${callback}(`, text.search(/[[{"]|$/));
  if (start < 0) throw new SyntaxError(`it does not call ${describe(callback)}`);
  return parseJson(text.slice(start + callback.length + 1, text.lastIndexOf(')')));
}

/** Runs a script or JSONP after `previous` resolves. In Node, a script is only checked to exist. */
export async function makeScript(job: Job, previous: Promise<unknown>): Promise<unknown> {
  const { page } = job.host;
  const { type, callback } = job.options;
  if (type === 'jsonp' && !callback)
    throw new TypeError('JSONP needs the option "callback": the name of the function that the file calls');
  if (!page) {
    const file = await job.open();
    return type === 'jsonp' ? readJsonp(await file.text(), callback as string) : undefined;
  }
  await previous;
  return job.withConnection((signal) => {
    const running =
      type === 'jsonp' ? page.runJsonp(job.url, callback as string, signal) : page.runScript(job.url, signal);
    return running.catch((cause) =>
      Promise.reject(
        cause instanceof Event
          ? new NotFoundError('the script is missing, or the page is not allowed to run it')
          : cause,
      ),
    );
  });
}
