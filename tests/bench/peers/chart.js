import { Chart, LineController, LineElement, LogarithmicScale, PointElement } from 'chart.js';
import { DENSITY_RANGE, DISTANCES, follow, LIMIT, SIZE } from './scene.js';

Chart.register(LineController, LineElement, LogarithmicScale, PointElement);
const chart = new Chart(document.body.appendChild(Object.assign(document.createElement('canvas'), SIZE)), {
  type: 'line',
  data: {
    datasets: [
      { data: [], borderColor: 'blue' },
      { data: [1, 100].map((x) => ({ x, y: LIMIT })), borderColor: 'red' },
    ],
  },
  options: {
    responsive: false,
    animation: false,
    parsing: false,
    events: [],
    elements: { point: { radius: 0 } },
    scales: {
      x: { type: 'logarithmic' },
      y: { type: 'logarithmic', min: DENSITY_RANGE[0], max: DENSITY_RANGE[1] },
    },
  },
});
follow((values) => {
  chart.data.datasets[0].data = values.map((y, index) => ({ x: DISTANCES[index], y }));
  chart.update('none');
});
