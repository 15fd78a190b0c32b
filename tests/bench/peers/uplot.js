import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { DENSITY_RANGE, DISTANCES, follow, LIMIT, SIZE } from './scene.js';

const limit = DISTANCES.map(() => LIMIT);
const options = {
  ...SIZE,
  legend: { show: false },
  cursor: { show: false },
  scales: { x: { time: false, distr: 3 }, y: { distr: 3, range: DENSITY_RANGE } },
  series: [{}, { stroke: 'blue', width: 2 }, { stroke: 'red' }],
};
const plot = new uPlot(options, [DISTANCES, limit, limit], document.body);
follow((values) => plot.setData([DISTANCES, values, limit]));
