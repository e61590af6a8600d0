import { Box, Text, type TextProps } from 'ink';
import type { ReactNode } from 'react';
import type { Area } from './area.js';
import { cut, harmless, widthOf } from './text.js';

// Only the sixteen colours that follow the user's own theme. Nothing is told by colour alone.
const LOOKS = {
  plain: {},
  muted: { dimColor: true },
  bold: { bold: true },
  accent: { color: 'cyan', bold: true },
  cursor: { inverse: true },
  focus: { color: 'cyan', inverse: true },
  field: { underline: true },
  error: { color: 'red' },
  success: { color: 'green' },
} satisfies Record<string, TextProps>;

export type Look = keyof typeof LOOKS;
export type Span = readonly [text: string, look?: Look];
export type Row = readonly Span[];

export const rowWidth = (row: Row): number => row.reduce((sum, [text]) => sum + widthOf(text), 0);

/** A box at its place. What does not fit is cut off. */
export function Place({ area, children }: { area: Area; children?: ReactNode }): ReactNode {
  const { x, y, width, height } = area;
  if (width < 1 || height < 1) return null;
  return (
    <Box
      position="absolute"
      marginLeft={x}
      marginTop={y}
      width={width}
      height={height}
      flexDirection="column"
      overflow="hidden"
    >
      {children}
    </Box>
  );
}

function Line({ row, width }: { row: Row; width: number }): ReactNode {
  let left = width;
  const spans = row.map(([text, look = 'plain'], index) => {
    const shown = cut(text, left);
    left -= widthOf(shown);
    return (
      <Text key={index} {...LOOKS[look]}>
        {harmless(shown)}
      </Text>
    );
  });
  // The spaces cover whatever lies beneath.
  return (
    <Text>
      {spans}
      {' '.repeat(left)}
    </Text>
  );
}

/** All text reaches the screen through here, and is made harmless on the way. */
export function Rows({ area, rows }: { area: Area; rows: readonly Row[] }): ReactNode {
  return (
    <Place area={area}>
      {rows.slice(0, area.height).map((row, index) => (
        <Line key={index} row={row} width={area.width} />
      ))}
    </Place>
  );
}

/** A border with a title, over whatever was there. */
export function Frame({ area, title }: { area: Area; title?: string }): ReactNode {
  const { x, y, width, height } = area;
  if (width < 5 || height < 2) return null;
  const heading = title && ` ${cut(title, width - 6)} `;
  return (
    <>
      <Rows area={area} rows={Array.from({ length: height }, () => [])} />
      <Place area={area}>
        <Box width={width} height={height} borderStyle="round" borderColor="cyan" />
      </Place>
      {heading && (
        <Rows area={{ x: x + 2, y, width: widthOf(heading), height: 1 }} rows={[[[heading, 'bold']]]} />
      )}
    </>
  );
}
