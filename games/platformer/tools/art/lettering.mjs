import { collage, INK, outlined, savePicture, saveText, sheet, sketch } from './pixels.mjs';

// Each strip holds letters side by side, with a space between each two.
const STRIPS = {
  ABCDEFGHIJKLM: `
  .###. ####. .#### ####. #### #### .#### #...# ### ...# #...# #... #...#
  #...# #...# #.... #...# #... #... #.... #...# .#. ...# #..#. #... ##.##
  #...# ####. #.... #...# ###. #... #.... ##### .#. ...# ###.. #... #.#.#
  ##### #...# #.... #...# #... ###. #..## #...# .#. ...# #..#. #... #...#
  #...# #...# #.... #...# #... #... #...# #...# .#. #..# #...# #... #...#
  #...# ####. .#### ####. #### #... .#### #...# ### .##. #...# #### #...#`,
  NOPQRSTUVWXYZ: `
  #...# .###. ####. .###. ####. .#### ##### #...# #...# #...# #...# #...# #####
  ##..# #...# #...# #...# #...# #.... ..#.. #...# #...# #...# .#.#. #...# ...#.
  #.#.# #...# #...# #...# #...# .###. ..#.. #...# #...# #...# ..#.. .#.#. ..#..
  #..## #...# ####. #...# ####. ....# ..#.. #...# .#.#. #.#.# .#.#. ..#.. .#...
  #...# #...# #.... #..#. #..#. ....# ..#.. #...# .#.#. ##.## #...# ..#.. #....
  #...# .###. #.... .##.# #...# ####. ..#.. .###. ..#.. #...# #...# ..#.. #####`,
  '0123456789.,:!/-': `
  .##. .#.. ###. ###. #..# #### .##. #### .##. .##. . .. . # ..# ...
  #..# ##.. ...# ...# #..# #... #... ...# #..# #..# . .. # # ..# ...
  #..# .#.. ...# .##. #..# ###. ###. ..#. .##. #..# . .. . # .#. ...
  #..# .#.. .##. ...# #### ...# #..# .#.. #..# .### . .. . # .#. ###
  #..# .#.. #... ...# ...# ...# #..# .#.. #..# ...# . .# # . #.. ...
  .##. ###. #### ###. ...# ###. .##. .#.. .##. .##. # #. . # #.. ...`,
};
const [CELL, COLUMNS] = [10, 11];

export function saveFont() {
  const letters = Object.entries(STRIPS).flatMap(([characters, strip]) => {
    const rows = strip.trim().split('\n');
    return [...characters].map((character, index) => ({
      character,
      marks: rows.map((row) => row.trim().split(' ')[index]).join(' '),
    }));
  });
  const cells = letters.map(({ marks }) =>
    outlined(collage(CELL, CELL, [sketch({ '#': INK }, marks), 1, 2], [sketch({ '#': '#fff' }, marks), 1, 1])),
  );
  const page = sheet(COLUMNS, CELL, cells);
  savePicture('font', page);
  saveText('font.fnt', [
    'info face="Foxglow" size=6 unicode=1',
    `common lineHeight=9 base=7 scaleW=${page[0].length} scaleH=${page.length} pages=1`,
    'page id=0 file="font.png"',
    `chars count=${letters.length + 1}`,
    'char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=4 page=0',
    ...letters.map(({ character, marks }, index) => {
      const [x, y, width] = [CELL * (index % COLUMNS), CELL * Math.floor(index / COLUMNS), marks.indexOf(' ')];
      const box = `x=${x} y=${y} width=${width + 2} height=9`;
      return `char id=${character.codePointAt(0)} ${box} xoffset=-1 yoffset=0 xadvance=${width + 1} page=0`;
    }),
  ]);
}
