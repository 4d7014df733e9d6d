/** Whether this WebGL renderer name belongs to a software renderer. */
export const drawsInSoftware = (renderer: string): boolean =>
  /swiftshader|llvmpipe|softpipe|lavapipe|software|microsoft basic render/i.test(renderer);
