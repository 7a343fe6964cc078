import { Curve, type CurveFunction, type EaseMode, type Ease as Easing, NumberBox } from '../../engine/easing/curve.js';
import {
  BACK_IN_OUT_FACTOR,
  BACK_OVERSHOOT,
  backCurve,
  bounceCurve,
  circularCurve,
  elasticCurveWith,
  powerCurveWith,
  sineCurve,
} from '../../engine/easing/curve-functions.js';
import { throwNotInstantiable } from '../core/classic.js';

const progressBox = new NumberBox();

/**
 * Unlike the engine's eases, most of these extrapolate beyond 0 and 1. Pages that call them directly depend on that.
 */
function easing(inCurve: CurveFunction, mode: EaseMode, outCurve = inCurve): Easing {
  const curve = new Curve(inCurve, mode, false, outCurve);
  return (progress) => {
    progressBox.value = progress;
    curve.evaluate(progressBox);
    return progressBox.value;
  };
}

const power = (mode: EaseMode) => (exponent: number) => {
  const ease = easing(powerCurveWith(Math, exponent), mode);
  // Beyond 1, CreateJS's in-out ease falls again whether the exponent is odd or even.
  return mode === 'InOut'
    ? (progress: number) => ease(progress > 1 && exponent % 1 === 0 ? 2 - progress : progress)
    : ease;
};

const back = (mode: EaseMode) => (amount: number) =>
  easing(backCurve(mode === 'InOut' ? amount * BACK_IN_OUT_FACTOR : amount), mode);

const elastic = (mode: EaseMode) => (amplitude: number, period: number) => {
  const spring = easing(
    elasticCurveWith(Math, amplitude, period, 1),
    mode,
    elasticCurveWith(Math, amplitude, period, -1),
  );
  // An elastic curve never reaches exactly 0 or 1. CreateJS pins the end points, except for the in-out ease.
  return (progress: number) => (mode !== 'InOut' && (progress === 0 || progress === 1) ? progress : spring(progress));
};

/** Easing functions for `Tween.to`. The members whose names start with `get` create an easing function. */
export class Ease {
  static linear: Easing = (progress) => progress;
  static none = Ease.linear;

  /** Animate's classic ease: from `quadIn` at -1, through `linear` at 0, to `quadOut` at 1. */
  static get(amount: number): Easing {
    const strength = Math.max(-1, Math.min(amount, 1));
    return (progress) => progress * (1 + strength * (1 - progress));
  }

  static getPowIn = power('In');
  static getPowOut = power('Out');
  static getPowInOut = power('InOut');
  static getBackIn = back('In');
  static getBackOut = back('Out');
  static getBackInOut = back('InOut');
  static getElasticIn = elastic('In');
  static getElasticOut = elastic('Out');
  static getElasticInOut = elastic('InOut');

  static quadIn = Ease.getPowIn(2);
  static quadOut = Ease.getPowOut(2);
  static quadInOut = Ease.getPowInOut(2);
  static cubicIn = Ease.getPowIn(3);
  static cubicOut = Ease.getPowOut(3);
  static cubicInOut = Ease.getPowInOut(3);
  static quartIn = Ease.getPowIn(4);
  static quartOut = Ease.getPowOut(4);
  static quartInOut = Ease.getPowInOut(4);
  static quintIn = Ease.getPowIn(5);
  static quintOut = Ease.getPowOut(5);
  static quintInOut = Ease.getPowInOut(5);
  static sineIn = easing(sineCurve, 'In');
  static sineOut = easing(sineCurve, 'Out');
  static sineInOut = easing(sineCurve, 'InOut');
  static backIn = Ease.getBackIn(BACK_OVERSHOOT);
  static backOut = Ease.getBackOut(BACK_OVERSHOOT);
  static backInOut = Ease.getBackInOut(BACK_OVERSHOOT);
  static circIn = easing(circularCurve, 'In');
  static circOut = easing(circularCurve, 'Out');
  static circInOut = easing(circularCurve, 'InOut');
  static bounceIn = easing(bounceCurve, 'In');
  static bounceOut = easing(bounceCurve, 'Out');
  static bounceInOut = easing(bounceCurve, 'InOut');
  static elasticIn = Ease.getElasticIn(1, 0.3);
  static elasticOut = Ease.getElasticOut(1, 0.3);
  static elasticInOut = Ease.getElasticInOut(1, 0.45);

  constructor() {
    throwNotInstantiable('Ease', '.');
  }
}
