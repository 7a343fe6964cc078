function create(tag: string, style: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.style.cssText = style;
  element.append(...children);
  return element;
}

/** Tells the player that a game could not start, and offers to try again. It rethrows the error for the console. */
export function showFailure(error: Error): never {
  const isLoadError = error.name === 'LoadError';
  const message = isLoadError
    ? 'The game could not be loaded. Check your connection, and try again.'
    : 'The game could not start.';
  const retry = create(
    'button',
    'padding:.7em 1.6em;border:0;border-radius:8px;background:#8f9bff;color:#07081a;font:inherit;cursor:pointer',
    'Try again',
  );
  // A browser may remember that a script failed to load, so only a reload is sure to fetch everything again.
  retry.addEventListener('click', () => location.reload());
  const notice = create(
    'div',
    `position:fixed;inset:0;z-index:1;box-sizing:border-box;width:min(26em,100% - 32px);height:fit-content;max-height:100%;
    margin:auto;padding:1.5em;overflow:auto;overflow-wrap:anywhere;border-radius:12px;background:#1b2050;color:#fff;
    font:16px/1.4 system-ui,sans-serif;text-align:center`,
    create('p', 'margin:0 0 1em;font:inherit', message),
    retry,
  );
  if (!isLoadError)
    notice.append(create('details', 'margin-top:1em;font-size:13px', create('summary', '', 'Details'), error.message));
  notice.setAttribute('role', 'alert');
  document.body.append(notice);
  retry.focus();
  throw error;
}
