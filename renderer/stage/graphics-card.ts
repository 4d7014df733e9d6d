/** Whether WebGL's name for its renderer is that of one which draws on the processor. */
export const drawsInSoftware = (renderer: string): boolean =>
  /swiftshader|llvmpipe|softpipe|lavapipe|software|microsoft basic render/i.test(renderer);
