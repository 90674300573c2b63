import { type ReactNode, useId } from 'react';
import { PATTERNS } from './patterns';

interface AreaProps {
  outline: string;
  color: string;
  opacity: number;
  pattern?: number;
}

/** A filled shape, hatched where it has a pattern: in its own colour if it is pale, else in the page's. */
export function Area({ outline, color, opacity, pattern = 0 }: AreaProps): ReactNode {
  const id = useId();
  const angle = PATTERNS[pattern]?.angle;
  return (
    <>
      <path d={outline} fill={color} fillOpacity={opacity} />
      {angle !== undefined && (
        <>
          <pattern
            id={id}
            width={6}
            height={6}
            patternUnits="userSpaceOnUse"
            patternTransform={`rotate(${angle})`}
          >
            <rect
              width={1.25}
              height={6}
              fill={opacity > 0.5 ? 'var(--mantine-color-body)' : color}
              opacity={0.7}
            />
          </pattern>
          <path d={outline} fill={`url(#${id})`} />
        </>
      )}
    </>
  );
}
