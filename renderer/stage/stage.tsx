import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../ui';
import { graphicsProblem, stageCanvas } from './pixi';
import { floor } from './scene';
import { followScene } from './setup';

function dismiss(): void {
  graphicsProblem.value = null;
}

/** The Pixi canvas, behind everything else on the page. */
export function Stage(): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    ref.current?.append(stageCanvas());
    return followScene();
  }, []);
  return (
    <>
      <div ref={ref} class="stage" style={{ '--floor': `${floor.value}rem` }} aria-hidden="true" />
      {graphicsProblem.value && (
        <div class="stage-trouble panel" role="status">
          {graphicsProblem.value}
          <Button kind="quiet" onClick={dismiss}>
            Dismiss
          </Button>
        </div>
      )}
    </>
  );
}
