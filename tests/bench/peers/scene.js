export const SIZE = {
  width: Number(new URLSearchParams(location.search).get('width')),
  height: Number(new URLSearchParams(location.search).get('height')),
};
export const DISTANCES = Array.from({ length: 200 }, (_, index) => 100 ** (index / 199));
export const LIMIT = 902 / 1500;
export const DENSITY_RANGE = [0.005, 200];

export const densities = (eirpMw) => DISTANCES.map((cm) => eirpMw / (4 * Math.PI * cm ** 2));

/** Redraws with another EIRP at each move of the pointer. */
export function follow(draw) {
  draw(densities(1259));
  addEventListener('pointermove', ({ clientX }) => draw(densities(1000 + clientX)));
}
