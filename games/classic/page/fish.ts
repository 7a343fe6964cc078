import * as createjs from 'kinora/createjs';

/** The colours of each kind's back, belly and fins. */
export const KINDS = {
  silver: ['#8fd0e8', '#f2fdff', '#6fb4d4'],
  gold: ['#ff9f43', '#ffe9a8', '#ff7a45'],
  rose: ['#ff6b8b', '#ffd9de', '#d9487a'],
};

function makeFish([back, belly, fins]: string[]): createjs.MovieClip {
  const [tail, body] = [new createjs.Shape().set({ x: -7 }), new createjs.Shape()];
  tail.graphics.beginFill(fins).moveTo(2, 0).lineTo(-8, -5).quadraticCurveTo(-5, 0, -8, 5);
  body.graphics.beginFill(fins).moveTo(3, -3).lineTo(-3, -7).lineTo(-4, -2);
  body.graphics.beginLinearGradientFill([back, belly], [0.3, 1], 0, -4, 0, 4);
  body.graphics.moveTo(-9, 0).bezierCurveTo(-1, -6, 8, -5, 11, 0).bezierCurveTo(8, 5, -1, 6, -9, 0);
  body.graphics.beginFill('#06283d').drawCircle(6.5, -0.8, 1);
  const fish = new createjs.MovieClip();
  fish.timeline.addTween(createjs.Tween.get(body).wait(8));
  fish.timeline.addTween(
    createjs.Tween.get(tail)
      .to({ rotation: -22 })
      .to({ rotation: 22 }, 4, createjs.Ease.sineInOut)
      .to({ rotation: -22 }, 4, createjs.Ease.sineInOut),
  );
  return fish;
}

/** A sheet with an animation for each kind of fish. */
export function bakeFish(): createjs.SpriteSheet {
  const builder = new createjs.SpriteSheetBuilder(20);
  for (const [index, [kind, colors]] of Object.entries(KINDS).entries()) {
    const fish = makeFish(colors);
    builder.addMovieClip(fish, new createjs.Rectangle(-17, -9, 30, 18));
    const frames = Array.from({ length: fish.totalFrames }, (_, frame) => index * fish.totalFrames + frame);
    builder.addAnimation(kind, frames, true);
  }
  return builder.build();
}
