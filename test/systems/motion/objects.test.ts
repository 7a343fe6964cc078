import { shortWay, tween } from 'kinora';
import { expect, test } from 'vitest';
import { startWithOne } from '../../support/motion.js';

test.each([
  [10, 'to', 30, 20],
  [10, 'by', 30, 25],
  [10, 'from', 30, 20],
  [0xc80000, 'to', '#0000c8', 0x640064],
  [6, 'to', shortWay(2 * Math.PI - 6), 0],
  ['10px', 'to', 30, '20px'],
  ['0', 'to', '50%', '25%'],
  ['10px', 'by', 10, '15px'],
  ['1px solid #c80000', 'to', '3px solid rgb(0, 0, 200)', '2px solid rgba(100,0,100,1)'],
  ['none', 'to', 'translate(10px, -4px) scale(3)', 'translate(5px, -2px) scale(2)'],
  ['blur(4px) brightness(50%)', 'to', 'none', 'blur(2px) brightness(75%)'],
])('halfway from %j with %s %j, a property is %j', async (value, verb, goal, wanted) => {
  const { game, world } = await startWithOne();
  const object = { value };
  tween(world, object)[verb]({ value: goal }, 0.2);
  game.step();
  expect(object.value).toBe(wanted);
});

test('callbacks are given the object, and setters are used', async () => {
  const { game, world } = await startWithOne();
  const heard = [];
  class Meter {
    get level() {
      return 0;
    }
    set level(level) {
      heard.push(level);
    }
  }
  const meter = new Meter();
  tween(world, meter)
    .to({ level: 2 }, 0.2)
    .call((_, subject) => heard.push(subject));
  game.step(5);
  expect(heard).toEqual([1, 2, meter]);
});

test.each([
  [{ size: 1 }, /no property "size".*"width", "shown", "label"/],
  [{ constructor: 1 }, 'no property "constructor"'],
  [{ shown: 1 }, '"shown" cannot be tweened: it holds true'],
  [{ width: '50%' }, 'from "10px" to "50%"'],
  [{ label: 'two' }, 'from "one" to "two"'],
  [{ width: Number.NaN }, 'width is NaN'],
])('the goals %o are refused where they are given', async (goals, message) => {
  const { world } = await startWithOne();
  expect(() => tween(world, { width: '10px', shown: true, label: 'one' }).to(goals, 1)).toThrow(message);
});
