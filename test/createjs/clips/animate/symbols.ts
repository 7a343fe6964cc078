// One small film, written as each of six generations of Adobe Animate would export it. The first is Flash CS6's toolkit,
// and the sixth is Animate from 2020 on. Each adds what its generation was the first to use.

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** A closed polygon in the compact form that `Graphics.p` reads: moves in tenths of a pixel, as a sign and 11 bits. */
function polygon(...numbers) {
  const moves = numbers.map((value, index) => {
    const tenths = (value - (numbers[index - 2] ?? 0)) * 10;
    const command = index % 2 ? '' : DIGITS[index ? 8 : 0];
    return command + DIGITS[(tenths < 0 ? 32 : 0) | (Math.abs(tenths) >> 6)] + DIGITS[Math.abs(tenths) & 63];
  });
  return `${moves.join('')}g`;
}

const [ARROW, SQUARE] = [polygon(-9, -6, 12, 0, -9, 6), polygon(-8, -8, 8, -8, 8, 8, -8, 8)];
const shape = (name, color, path) => `
  this.${name} = new cjs.Shape();
  this.${name}.graphics.f("${color}").s("#222").ss(1.5,1,1).p("${path}");`;
const layer = (tween) => `\n  this.timeline.addTween(cjs.Tween.get${tween});`;

/** The text of all the symbols of a generation. The film is `lib.Film`, and lasts 24 frames. */
export function symbolsOf(generation) {
  const since = (first, text) => (generation >= first ? text : '');
  const start = (labels) =>
    generation < 6
      ? `this.initialize(mode,startPosition,loop,${labels});`
      : `var props = {mode: mode, startPosition: startPosition, labels: ${labels}};
  props.loop = loop == null ? true : loop;
  props.reversed = reversed == null ? false : reversed;
  cjs.MovieClip.apply(this,[props]);`;
  const clip = (name, body, labels = '{}') => `
(lib.${name} = function(mode,startPosition,loop,reversed) {
  ${start(labels)}${body}
  ${since(5, 'this._renderFirstFrame();')}
}).prototype = p = new ${generation < 6 ? 'cjs.MovieClip' : 'lib.AnMovieClip'}();
p.nominalBounds = rect = new cjs.Rectangle(-9,-9,21,18);
p.frameBounds = [rect, new cjs.Rectangle(-8,-8,16,16), null];`;

  const picture =
    generation < 3
      ? '(lib.Art = function() { this.initialize(img.Art); }).prototype = p = new cjs.Bitmap();'
      : `(lib.Art = function() {
  ${generation < 5 ? 'this.spriteSheet = ss.atlas;' : 'this.initialize(ss.atlas);'}
  this.gotoAndStop(1);
}).prototype = p = new cjs.Sprite();`;

  const arrow =
    generation < 3
      ? `(lib.Arrow = function() {
  this.initialize();${shape('shape', '#E33', ARROW)}
  this.addChild(this.shape);
}).prototype = p = new cjs.Container();`
      : `${clip('Arrow', shape('shape', '#E33', ARROW) + layer('(this.shape).wait(1)'))}
lib.Arrow.prototype = symbolPrototype(lib.Arrow, new cjs.Rectangle(-9,-6,21,12), null);`;

  const blinker = clip(
    'Blinker',
    `${shape('one', '#3A3', SQUARE)}${shape('two', '#FC0', ARROW)}
  this.frame_4 = function() { kit.note("blinked", this.currentFrame, this.currentLabel); };
  ${layer('(this).wait(4).call(this.frame_4).wait(1)')}
  ${layer(`({}).to({state:[{t:this.one${since(2, ',p:{rotation:0}')}}]}).to({state:[{t:this.one${since(2, ',p:{rotation:30}')}},{t:this.two}]},2).to({state:[{t:this.two}]},2).wait(1)`)}`,
    '{open:0,shut:4}',
  );

  const walker = clip(
    'Walker',
    `
  this.leg = new lib.Blinker("synched",0);
  this.head = new lib.Arrow();
  this.head.setTransform(0,-14,1,1,0,10,-5,2,1);
  ${layer(`(this.head).to({rotation:90,scaleX:1.5},5,cjs.Ease.${generation < 4 ? 'get(-0.6)' : 'backOut'}).to({alpha:0.3},3).wait(1)`)}
  ${layer('(this.leg).to({x:9,startPosition:3},4).wait(2).to({mode:"single",startPosition:2},0).wait(3)')}`,
  );

  const button = clip(
    'Button',
    shape('up', '#69F', SQUARE) +
      shape('over', '#F6C', SQUARE) +
      layer('({}).to({state:[{t:this.up}]}).to({state:[{t:this.over}]},1).to({state:[{t:this.up}]},2).wait(1)'),
  );

  const film = clip(
    'Film',
    `
  this.frame_0 = function() { kit.note("began"); this.actor.gotoAndPlay(2); };
  this.frame_23 = function() { this.gotoAndPlay("again"); };
  ${layer('(this).call(this.frame_0).wait(23).call(this.frame_23).wait(1)')}

  this.actor = new lib.Walker();
  this.actor.setTransform(20,30);
  ${since(3, 'this.actor.parent = this; this.actor.name = "actor"; this.actor.shadow = new cjs.Shadow("#0008",2,2,3);')}
  ${layer('(this.actor).to({x:170,rotation:40},12).to({_off:true},1).wait(3).to({_off:false,y:50},0).to({x:40},7).wait(1)')}

  this.graphic = new lib.Walker("synched",3,false);
  this.graphic.setTransform(100,75,1.4,1.4);
  this.graphic._off = true;
  ${layer('(this.graphic).wait(3).to({_off:false},0).to({startPosition:0,loop:true},10).wait(11)')}

  var mask = new cjs.Shape();
  mask._off = true;
  var narrow = new cjs.Graphics().p("${SQUARE}"), wide = new cjs.Graphics().p("${polygon(-15, -9, 15, -3, 0, 15)}");
  ${layer('(mask).to({graphics:narrow,x:30,y:120}).wait(8).to({graphics:wide,x:34}).wait(8).to({graphics:null}).wait(8)')}
  this.art = new lib.Art();
  this.art.setTransform(16,108);
  this.art.mask = mask;
  ${layer('({}).to({state:[{t:this.art}]}).wait(24)')}
  ${since(
    2,
    `this.button = new lib.Button();
  this.button.setTransform(180,130);
  new cjs.ButtonHelper(this.button, 0, 1, 2, false, new lib.Button(), 3);
  ${layer('(this.button).wait(24)')}
  this.blurred = new lib.Arrow();
  this.blurred.setTransform(140,130);
  this.blurred.filters = [new cjs.ColorFilter(0.5,1,1,1,0,90,0,0), new cjs.BlurFilter(3,3,1)];
  this.blurred.cache(-11,-8,25,16);
  ${layer('(this.blurred).wait(24)')}`,
  )}
  ${since(
    3,
    `this.flier = new lib.Arrow("synched",0);
  this.flier.rotation = 20;
  ${layer('(this.flier).to({guide:{path:[10,90,60,20,110,90,150,140,190,80],orient:"fixed"}},23).wait(1)')}
  this.title = new cjs.Text("Two words", "14px sans-serif", "#036");
  this.title.set({textAlign:"center", lineHeight:15, lineWidth:50}).setTransform(85,112);
  ${layer(`(this.title).wait(10)${since(5, '.to({text:"Later",font:"18px serif",lineWidth:80},0)')}.wait(14)`)}`,
  )}
  ${since(
    6,
    `this.backwards = new lib.Blinker("synched",0,true,true);
  this.backwards.setTransform(170,95);
  ${layer('(this.backwards).wait(24)')}
  var tint = this.blurred.filters[0];
  ${layer('(tint).wait(2).to(new cjs.ColorFilter(0,0,1,1,0,0,255,0),15).wait(7)')}
  this.addEventListener("tick", function(event) { event.currentTarget.blurred.cache(-11,-8,25,16); });`,
  )}`,
    '{again:6}',
  );

  const shared = `function symbolPrototype(symbol, nominalBounds, frameBounds) {
  var prototype = cjs.extend(symbol, cjs.MovieClip);
  prototype.clone = function() {
    var copy = this._cloneProps(new this.constructor(this.mode, this.startPosition, this.loop));
    copy.gotoAndStop(this.currentFrame);
    return copy.set({paused: this.paused, framerate: this.framerate});
  };
  prototype.nominalBounds = nominalBounds;
  prototype.frameBounds = frameBounds;
  return prototype;
}`;
  const base = `(lib.AnMovieClip = function() {
  this.actionFrames = [];
  ["play", "stop", "gotoAndPlay", "gotoAndStop"].forEach(function(name) {
    this[name] = function(frame) { cjs.MovieClip.prototype[name].call(this, frame); };
  }, this);
}).prototype = p = new cjs.MovieClip();`;
  return ['var p, rect;', since(3, shared), since(6, base), picture, arrow, blinker, walker, button, film].join('\n');
}
