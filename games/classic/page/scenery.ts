import * as createjs from 'kinora/createjs';

const { Container, Ease, Shape, Tween } = createjs;

function makeWater(): createjs.Shape {
  const water = new Shape();
  const { graphics } = water;
  graphics
    .beginLinearGradientFill(['#1596a8', '#0a5876', '#062b47'], [0, 0.45, 1], 0, 0, 0, 600)
    .drawRect(0, 0, 800, 600);
  for (const [x, width] of [
    [90, 40],
    [230, 90],
    [420, 50],
    [560, 110],
  ]) {
    graphics.beginLinearGradientFill(['rgba(220, 255, 255, 0.16)', 'rgba(220, 255, 255, 0)'], [0, 1], 0, 0, 0, 500);
    graphics
      .moveTo(x, 0)
      .lineTo(x + width, 0)
      .lineTo(x + 2.2 * width + 150, 500)
      .lineTo(x + 120, 500);
  }
  graphics.beginFill('#08304b').moveTo(0, 500).bezierCurveTo(180, 420, 300, 560, 480, 505);
  graphics.bezierCurveTo(600, 470, 700, 430, 800, 480).lineTo(800, 600).lineTo(0, 600);
  graphics
    .beginFill('#051f35')
    .moveTo(0, 565)
    .bezierCurveTo(220, 520, 480, 610, 800, 545)
    .lineTo(800, 600)
    .lineTo(0, 600);
  water.cache(0, 0, 800, 600);
  return water;
}

/** Each joint is a child of the one below, so small rotations add up to a sway. */
function makeKelp(x: number, joints: number, color: string): createjs.Container {
  const leaf = new Shape();
  leaf.graphics.beginStroke(color).setStrokeStyle(4, 'round').moveTo(0, 0).lineTo(0, -30).endStroke();
  leaf.graphics.beginFill(color).moveTo(0, -4).quadraticCurveTo(26, -10, 24, -42).quadraticCurveTo(2, -30, 0, -4);
  leaf.cache(-4, -44, 32, 48, 2);
  const root = new Container().set({ x, y: 606 });
  for (let joint = 0, below = root; joint < joints; joint++) {
    const size = { regX: 8, regY: 88, scaleX: joint % 2 ? 0.5 : -0.5, scaleY: 0.5 };
    below.addChild(new createjs.Bitmap(leaf.cacheCanvas as HTMLCanvasElement).set(size));
    Tween.get(below.set({ rotation: -4 }), { loop: -1, bounce: true })
      .to({ rotation: 4 }, 2400, Ease.sineInOut)
      .setPosition(x * 7 + (joints - joint) * 380);
    below = below.addChild(new Container().set({ y: -30 }));
  }
  return root;
}

export function makeScenery(): createjs.Container {
  const scenery = new Container();
  scenery.addChild(makeWater());
  for (const [x, joints] of [
    [95, 8],
    [180, 5],
    [560, 4],
    [660, 9],
    [765, 7],
  ])
    scenery.addChild(makeKelp(x, joints, '#0b5560'));
  for (const [x, joints] of [
    [40, 11],
    [130, 6],
    [615, 6],
    [720, 12],
  ])
    scenery.addChild(makeKelp(x, joints, '#128070'));
  return scenery;
}

/** A ring that spreads, fades and removes itself. */
export function makeRipple(x: number, y: number): createjs.Shape {
  const ripple = new Shape().set({ x, y, scale: 0.1 });
  ripple.graphics.beginStroke('#e6fbff').setStrokeStyle(4).drawCircle(0, 0, 120);
  ripple.cache(-124, -124, 248, 248);
  Tween.get(ripple)
    .to({ scale: 1, alpha: 0 }, 700, Ease.cubicOut)
    .call(() => ripple.parent?.removeChild(ripple));
  return ripple;
}
