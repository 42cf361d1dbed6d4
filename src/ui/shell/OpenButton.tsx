import { type ReactElement, type ReactNode, useRef } from 'react';
import { expectPlots } from '../plots/load-plotly.ts';
import { openFiles } from '../store/files.ts';

export function OpenButton({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        className={className}
        onClick={() => {
          input.current?.click();
          expectPlots();
        }}
      >
        {children}
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          openFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
