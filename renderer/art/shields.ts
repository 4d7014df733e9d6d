/** The two shields that stand for "Physical and Magical". They have the shapes and colours of those at a health bar. */
export const SHIELDS = {
  width: 42,
  height: 20,
  outline: '#24150e',
  shapes: [
    { path: 'M1.5 3.2L10 1l8.5 2.2V11L15.5 16 10 19.2 4.5 16 1.5 11z', fill: '#7db6ea' },
    {
      path: 'M31 .6l2.8 2.7h3.9v3.9L40.4 10l-2.7 2.8v3.9h-3.9L31 19.4l-2.8-2.7h-3.9v-3.9L21.6 10l2.7-2.8V3.3h3.9z',
      fill: '#bd8cf7',
    },
  ],
};
