// What each generation puts round its symbols, and the code of the page that it writes.
import { symbolsOf } from './symbols.js';

const PROPERTIES = 'lib.properties = {id: "film", fps: 24, manifest: [{src: "art.png?1700", id: "Art"}]};';
const SHEETS = 'lib.ssMetadata = [{name: "atlas", frames: [[0,0,16,16],[4,2,28,30]]}];';

const stageOf = (generation) => `(lib.Stage = function(canvas) {
  createjs.Stage.call(this, canvas);
}).prototype = p = new createjs.${generation === 5 ? 'StageGL' : 'Stage'}();
p.play = function() { this.tickEnabled = true; this.getChildAt(0).gotoAndPlay(this.getChildAt(0).currentFrame); };
p.stop = function() { this.tickEnabled = false; };
p.seek = function(ms) { this.tickEnabled = true; this.getChildAt(0).gotoAndStop(lib.properties.fps * ms / 1000); };
p.getDuration = function() { return this.getChildAt(0).totalFrames / lib.properties.fps * 1000; };`;

export function libraryOf(generation) {
  const body = [generation > 1 ? PROPERTIES : '', generation > 2 ? SHEETS : '', symbolsOf(generation)].join('\n');
  if (generation < 4)
    return `(function (lib, img, cjs, ss) { ${body} })(lib = lib||{}, images = images||{}, createjs = createjs||{}, ss = ss||{});
var lib, images, createjs, ss;`;
  return `(function (cjs, an) {
var lib = {}, ss = {}, img = {};
${body}
${stageOf(generation)}
an.compositions = {film: {lib: lib, ss: ss, images: img}};
})(createjs = createjs||{}, AdobeAn = AdobeAn||{});
var createjs, AdobeAn;`;
}

/** It defines `init(canvas, done)`. The first generation's is as it must be rewritten for any CreateJS since 0.7. */
export function pageOf(generation) {
  const since = (first, text) => (generation >= first ? text : '');
  return `var stage, exportRoot;
function init(canvas, done) {
  ${since(4, 'var film = AdobeAn.compositions.film, lib = film.lib, ss = film.ss, images = film.images;')}
  ${since(3, 'createjs.MotionGuidePlugin.install();')}
  var loader = new createjs.LoadQueue(false);
  loader.addEventListener("fileload", function(event) {
    if (event.item.type == "image") images[event.item.id] = event.result;
  });
  loader.addEventListener("complete", function(event) {
    ${since(3, 'ss.atlas = new createjs.SpriteSheet({images: [event.target.getResult("Art")], frames: lib.ssMetadata[0].frames});')}
    exportRoot = new lib.Film();
    stage = new ${generation < 4 ? 'createjs' : 'lib'}.Stage(canvas);
    ${since(2, 'stage.enableMouseOver();')}
    ${since(4, 'canvas.width *= 1.5; canvas.height *= 1.5; stage.scaleX = stage.scaleY = 1.5;')}
    ${since(4, 'stage.tickOnUpdate = false; stage.update(); stage.tickOnUpdate = true;')}
    stage.addChild(exportRoot);
    ${generation < 3 ? 'stage.update();' : ''}
    ${generation < 5 ? 'createjs.Ticker.setFPS(24);' : 'createjs.Ticker.framerate = lib.properties.fps;'}
    createjs.Ticker.addEventListener("tick", stage);
    done();
  });
  loader.loadManifest(${generation < 2 ? '[{src: "art.png", id: "Art"}]' : 'lib.properties.manifest'});
}`;
}
