/** A sign looks the same in either theme. Each category has the colour of its band, and of the word on it. */
export const SIGN_COLOURS = {
  paper: '#ffffff',
  ink: '#111111',
  bands: [
    ['#0b7a43', '#ffffff'],
    ['#0b4fa8', '#ffffff'],
    ['#ffd400', '#111111'],
    ['#f58220', '#111111'],
  ],
};
