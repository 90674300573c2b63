import { Group, Text, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { Area } from './Area';
import { dashesOf } from './patterns';

export interface LegendEntry {
  label: string;
  color: string;
  shape: 'steps' | 'line' | 'band' | 'dot' | 'bar';
  filled?: boolean;
  dashed?: boolean;
  pattern?: number;
  layer?: unknown;
}

export function Swatch({
  entry: { shape, color, filled, dashed, pattern, layer },
}: {
  entry: LegendEntry;
}): ReactNode {
  const top = filled ? 2 : 6;
  return (
    <svg width={16} height={12} aria-hidden style={{ flex: 'none' }}>
      {(shape === 'band' || filled) && (
        <Area outline="M0 1h16v10H0z" color={color} opacity={layer ? 0.8 : 0.3} pattern={pattern} />
      )}
      {shape === 'bar' && <rect x={2} width={12} height={12} rx={2} fill={color} />}
      {shape === 'dot' && <circle cx={8} cy={6} r={3} fill={color} />}
      {(shape === 'steps' || shape === 'line') && (
        <path
          d={`M0 ${top}h16`}
          stroke={color}
          strokeWidth={2}
          strokeDasharray={filled && !dashed ? undefined : dashesOf({ dashed, pattern })}
        />
      )}
    </svg>
  );
}

interface LegendProps {
  entries: LegendEntry[];
  hidden?: string[];
  /** Makes each entry a button that hides and shows its trace. */
  onToggle?: (label: string) => void;
}

export function Legend({ entries, hidden = [], onToggle }: LegendProps): ReactNode {
  return (
    <Group gap="2px 14px">
      {entries.map((entry) => {
        const shown = !hidden.includes(entry.label);
        const content = (
          <Group key={entry.label} component="span" gap={6} wrap="nowrap" py={3}>
            <Swatch entry={entry} />
            <Text span size="xs" c="dimmed" td={shown ? undefined : 'line-through'}>
              {entry.label}
            </Text>
          </Group>
        );
        if (!onToggle) return content;
        return (
          <UnstyledButton key={entry.label} aria-pressed={shown} onClick={() => onToggle(entry.label)}>
            {content}
          </UnstyledButton>
        );
      })}
    </Group>
  );
}
