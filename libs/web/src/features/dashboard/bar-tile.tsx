import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { ViewLink } from '../../base/views/view-link.js';
import type { ShownTile } from './tile-access.js';
import { TileFrame } from './tile-frame.js';
import { usePoints } from './use-points.js';

const ROW = {
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr) auto',
  gap: '2px 12px',
  mx: -1,
  px: 1,
  py: 0.5,
  borderRadius: 1,
  '&:hover': { bgcolor: 'action.hover' },
};

export function BarTile({ tile }: { tile: ShownTile }): ReactNode {
  const { query, points = [] } = usePoints(tile);
  const longest = Math.max(...points.map(({ size }) => Math.abs(size))) || 1;
  return (
    <TileFrame tile={tile} query={query} isEmpty={!points.length}>
      {points.map(({ label, text, size, open }, index) => (
        <ViewLink key={index} to={open} sx={ROW}>
          <Typography noWrap component="span">
            {label}
          </Typography>
          <span>{text}</span>
          <Box
            component="span"
            style={{ width: `${(Math.abs(size) / longest) * 100}%` }}
            sx={{
              gridColumn: '1 / -1',
              height: 4,
              borderRadius: 1,
              bgcolor: size < 0 ? 'error.main' : 'primary.main',
            }}
          />
        </ViewLink>
      ))}
    </TileFrame>
  );
}
