import { classic } from '../core/classic.js';
import { AbstractTween as OwnAbstractTween } from './abstract-tween.js';
import { Ease as OwnEase } from './ease.js';
import { MotionGuidePlugin as OwnMotionGuidePlugin } from './motion-guide-plugin.js';
import { Timeline as OwnTimeline } from './timeline.js';
import { Tween as OwnTween } from './tween.js';

export type { AbstractTweenProps, TweenLabel, TweenLabels } from './abstract-tween.js';
export type { Guide } from './motion-guide-plugin.js';
export type { LegacyTweenPlugin, TweenPlugin } from './plugins.js';
export type { TweenStep, TweenValues } from './steps.js';
export type { TimelineProps } from './timeline.js';
export type { TweenProps } from './tween.js';

export type AbstractTween = OwnAbstractTween;
export const AbstractTween = classic(OwnAbstractTween, 'EventDispatcher');
export type Tween<Target = unknown> = OwnTween<Target>;
export const Tween = classic(OwnTween, 'AbstractTween');
export type Timeline = OwnTimeline;
export const Timeline = classic(OwnTimeline, 'AbstractTween');
export const Ease = classic(OwnEase);
export const MotionGuidePlugin = classic(OwnMotionGuidePlugin);

/** The TweenJS release that the drop-in is compatible with. */
export const TweenJS = { version: 'NEXT', buildDate: 'Thu, 14 Sep 2017 22:19:45 GMT' };
