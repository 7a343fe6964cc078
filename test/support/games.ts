import { defineBanner, HEIGHT, WIDTH } from '../../games/banner/scene.js';
import { THEMES } from '../../games/banner/themes.js';
import { defineMeadow } from '../../games/butterflies/scenes/meadow.js';
import { prepareAtlas } from '../../games/butterflies/wing-beats.js';
import { board } from '../../games/color-drop/scenes/board.js';
import { chart } from '../../games/eases/scene.js';
import { scene as effects } from '../../games/effects/scene.js';
import { jukebox } from '../../games/jukebox/scene.js';
import { title as paddle } from '../../games/paddle/scenes/title.js';
import { title as platformer } from '../../games/platformer/scenes/title.js';
import { VIEW } from '../../games/platformer/screen/widgets.js';
import { scene as sprites } from '../../games/sprites/scene.js';
import { title as swarm } from '../../games/swarm/scenes/title.js';
import { puzzle } from '../../games/word-game/scenes/puzzle.js';
import { fromRoot } from './files.js';

const OWN = {
  banner: () => ({ scene: defineBanner(Object.values(THEMES)[0]), width: WIDTH, height: HEIGHT }),
  butterflies: () => ({ scene: defineMeadow(prepareAtlas().build()) }),
  'color-drop': () => ({ scene: board }),
  eases: () => ({ scene: chart }),
  effects: () => ({ scene: effects }),
  jukebox: () => ({ scene: jukebox }),
  paddle: () => ({ scene: paddle }),
  platformer: () => ({ scene: platformer, ...VIEW }),
  sprites: () => ({ scene: sprites }),
  swarm: () => ({ scene: swarm }),
  'word-game': () => ({ scene: puzzle }),
};

/** The gallery's games, except the page that is plain CreateJS and has no world. */
export const GAMES = Object.keys(OWN);

/** The options that run one of the gallery's games in Node. */
export const optionsOf = (name) => ({ ...OWN[name](), assetBase: fromRoot('games', name) });
