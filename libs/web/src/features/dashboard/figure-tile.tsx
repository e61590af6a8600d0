import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { ViewLink } from '../../base/views/view-link.js';
import { texts } from './texts.js';
import type { ShownTile } from './tile-access.js';
import { TileFrame } from './tile-frame.js';
import { usePoints } from './use-points.js';

const FIGURE = {
  position: 'static',
  alignSelf: 'flex-start',
  fontSize: { xs: 20, sm: 26 },
  fontWeight: 600,
  letterSpacing: '-0.02em',
  lineHeight: 1.3,
  '&:hover': { color: 'primary.main' },
  // The whole tile is the link.
  '&::after': { content: '""', position: 'absolute', inset: 0 },
};

export function FigureTile({ tile }: { tile: ShownTile }): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const { query, points: [point] = [] } = usePoints(tile);
  return (
    <TileFrame tile={tile} query={query}>
      {point && (
        <>
          <ViewLink to={point.open} aria-label={`${say(tile.title)}: ${point.text}`} sx={FIGURE}>
            {point.text}
          </ViewLink>
          <Typography variant="caption" sx={{ color: 'text.secondary' }}>
            {tile.sum
              ? t('records', { count: point.count })
              : say(tile.container[point.count === 1 ? 'singular' : 'title'])}
          </Typography>
        </>
      )}
    </TileFrame>
  );
}
