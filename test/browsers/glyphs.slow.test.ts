import { test } from 'vitest';
import { expectChangesToCostNoCalls, expectLabelsToLookWhole } from '../renderers/glyphs/expectations.js';
import { openStage, PAGE_SOURCE } from '../renderers/glyphs/page-stage.js';
import { describeEngines } from '../support/engines/engines.js';

describeEngines(
  (engine) => {
    test.each([
      ['compositor', 1],
      ['drawImage', 2],
    ])(
      'on %s at a pixel ratio of %d, labels from the glyph atlas look like whole strings',
      async (path, pixelRatio) => {
        const stage = await openStage(await engine.open(), path, { pixelRatio });
        await expectLabelsToLookWhole(stage);
        await expectChangesToCostNoCalls(stage);
      },
    );
  },
  { only: ['Firefox', 'WebKit'], source: PAGE_SOURCE },
);
