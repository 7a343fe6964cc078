import type { Game } from 'kinora';

/** Puts a link to the gallery in the top left corner of the page. */
export function addGalleryLink(): HTMLElement {
  const link = Object.assign(document.createElement('a'), { href: '../', textContent: '← Gallery' });
  link.style.cssText = `display:block;padding:0 10px;border-radius:13px;background:#262b45;color:#fff;
    font:13px/26px system-ui,sans-serif;text-decoration:none`;
  const bar = document.createElement('nav');
  bar.style.cssText = 'position:absolute;top:4px;left:4px;z-index:1';
  bar.append(link);
  document.body.prepend(bar);
  return bar;
}

/** Hides the link during the scene named "play", where it would cover the score and a stray tap would end the game. */
export function hideDuringPlay(link: HTMLElement, game: Game): void {
  game.on('frame', () => link.toggleAttribute('hidden', game.world.scenes.current?.name === 'play'));
}
