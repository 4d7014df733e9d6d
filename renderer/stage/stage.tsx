import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../ui';
import { stageCanvas, trouble } from './pixi';
import { floor } from './scene';
import { dressStage } from './setup';

function dismiss(): void {
  trouble.value = null;
}

/** The theatre, behind everything else on the page. */
export function Stage(): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    ref.current?.append(stageCanvas());
    return dressStage();
  }, []);
  return (
    <>
      <div ref={ref} class="stage" style={{ '--floor': `${floor.value}rem` }} aria-hidden="true" />
      {trouble.value && (
        <div class="stage-trouble panel" role="status">
          {trouble.value}
          <Button kind="quiet" onClick={dismiss}>
            Dismiss
          </Button>
        </div>
      )}
    </>
  );
}
