import { line, plot, ruleY } from '@observablehq/plot';
import { DENSITY_RANGE, DISTANCES, follow, LIMIT, SIZE } from './scene.js';

const holder = document.body.appendChild(document.createElement('div'));
follow((values) =>
  holder.replaceChildren(
    plot({
      ...SIZE,
      grid: true,
      x: { type: 'log' },
      y: { type: 'log', domain: DENSITY_RANGE },
      marks: [line(values, { x: DISTANCES, y: values, stroke: 'blue' }), ruleY([LIMIT], { stroke: 'red' })],
    }),
  ),
);
