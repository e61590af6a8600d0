import { styled, Tooltip, useMediaQuery } from '@mui/material';
import type { ReactNode } from 'react';
import { numberFormat } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { ViewLink } from '../../base/views/view-link.js';
import { marksFor } from './scale.js';
import type { ShownTile } from './tile-access.js';
import { TileFrame } from './tile-frame.js';
import { usePoints } from './use-points.js';

// Each period is a column and a real link, so the chart works by keyboard and screen reader as by mouse.
const Plot = styled('div')(({ theme: { palette } }) => ({
  flex: 1,
  minHeight: 170,
  position: 'relative',
  display: 'flex',
  margin: '10px 18px 22px 52px',
  fontSize: 11,
  color: palette.text.secondary,
  whiteSpace: 'nowrap',
  '& svg': { position: 'absolute', width: '100%', height: '100%', color: palette.primary.main },
  '& .mark': { position: 'absolute', left: 0, right: 0, borderTop: `1px solid ${palette.divider}` },
  '& .mark span': { position: 'absolute', right: '100%', top: -9, paddingRight: 8 },
  '& a': { flex: 1, borderRadius: 4, '&:hover': { background: palette.action.hover } },
  '& .period': { position: 'absolute', top: 'calc(100% + 6px)' },
  '& .dot': {
    position: 'absolute',
    width: 8,
    height: 8,
    marginTop: -4,
    borderRadius: '50%',
    background: palette.background.paper,
    border: `2px solid ${palette.primary.main}`,
  },
}));

export function LineTile({ tile }: { tile: ShownTile }): ReactNode {
  const { locale } = useLocale();
  const { query, points = [] } = usePoints(tile);
  const labelled = useMediaQuery('(min-width: 700px)', { noSsr: true }) ? Math.max(tile.width, 3) : 3;
  const marks = marksFor(points.map(({ size }) => size));
  const low = Math.min(...marks);
  const high = Math.max(...marks);
  const top = (size: number): number => ((high - size) / (high - low)) * 100;
  const line = points.map(({ size }, index) => `${index + 0.5},${top(size)}`).join(' ');
  const every = Math.ceil(points.length / labelled);
  return (
    <TileFrame tile={tile} query={query} isEmpty={!points.length}>
      <Plot>
        {marks.map((mark) => (
          <div key={mark} aria-hidden className="mark" style={{ top: `${top(mark)}%` }}>
            <span>{numberFormat(locale, { notation: 'compact' }).format(mark)}</span>
          </div>
        ))}
        <svg aria-hidden viewBox={`0 0 ${points.length} 100`} preserveAspectRatio="none">
          <polygon
            points={`0.5,${top(0)} ${line} ${points.length - 0.5},${top(0)}`}
            fill="currentColor"
            opacity={0.09}
          />
          <polyline
            points={line}
            fill="none"
            stroke="currentColor"
            strokeWidth={2}
            vectorEffect="non-scaling-stroke"
          />
        </svg>
        {points.map(({ label, text, size, open }, index) => (
          <Tooltip key={index} title={`${label}: ${text}`} placement="top" enterDelay={0}>
            <ViewLink to={open}>
              <span className="dot" style={{ top: `${top(size)}%` }} />
              {(points.length - 1 - index) % every === 0 && <span className="period">{label}</span>}
            </ViewLink>
          </Tooltip>
        ))}
      </Plot>
    </TileFrame>
  );
}
