import { defineBanner, HEIGHT, WIDTH } from '../../games/banner/scene.js';
import { THEMES } from '../../games/banner/themes.js';
import { defineMeadow } from '../../games/butterflies/scenes/meadow.js';
import { prepareAtlas } from '../../games/butterflies/wing-beats.js';
import { board } from '../../games/color-drop/scenes/board.js';
import { COLORS as easesColors } from '../../games/eases/look.js';
import { chart } from '../../games/eases/scene.js';
import { COLORS as jukeboxColors } from '../../games/jukebox/look.js';
import { desk } from '../../games/jukebox/scene.js';
import { title as paddle } from '../../games/paddle/scenes/title.js';
import { title as foxglow } from '../../games/platformer/scenes/title.js';
import { VIEW } from '../../games/platformer/screen/widgets.js';
import { scene as sprites } from '../../games/sprites/scene.js';
import { title as swarm } from '../../games/swarm/scenes/title.js';
import { puzzle } from '../../games/word-game/scenes/puzzle.js';
import { fromRoot } from './files.js';

const OPTIONS = {
  banner: () => ({ scene: defineBanner(Object.values(THEMES)[0]), width: WIDTH, height: HEIGHT }),
  butterflies: () => ({ scene: defineMeadow(prepareAtlas(1.5).build()), background: '#171a45' }),
  'color-drop': () => ({ scene: board, background: '#fbf3e4' }),
  eases: () => ({ scene: chart, background: easesColors.page }),
  jukebox: () => ({ scene: desk, background: jukeboxColors.page }),
  paddle: () => ({ scene: paddle }),
  platformer: () => ({ scene: foxglow, ...VIEW, pixelArt: true }),
  sprites: () => ({ scene: sprites, background: '#0c0e26' }),
  swarm: () => ({ scene: swarm }),
  'word-game': () => ({ scene: puzzle, background: '#12304a' }),
};

export const GAMES = Object.keys(OPTIONS);

/** What a game's page gives `createGame`, less what only a page takes. */
export const optionsOf = (name) => ({ ...OPTIONS[name](), assetBase: fromRoot('games', name) });
