import { Box, Paper, Typography } from '@mui/material';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { Failure, Loading } from '../../base/states/states.js';
import { texts } from './texts.js';
import type { ShownTile } from './tile-access.js';

interface TileFrameProps {
  readonly tile: ShownTile;
  readonly query: UseQueryResult;
  readonly isEmpty?: boolean;
  /** Shown opposite the title. */
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

/** A tile's border and title, and what it shows while it has no data. */
export function TileFrame({ tile, query, isEmpty, aside, children }: TileFrameProps): ReactNode {
  const t = useTexts(texts);
  const title = useLocale().say(tile.title);
  const isFigure = tile.kind === 'figure';
  const content = (): ReactNode => {
    if (query.data === undefined)
      return query.error ? <Failure error={query.error} retry={query.refetch} /> : <Loading />;
    return isEmpty ? (
      <Typography sx={{ m: 'auto', color: 'text.secondary' }}>{t('empty')}</Typography>
    ) : (
      children
    );
  };
  return (
    <Paper
      component="section"
      variant="outlined"
      aria-label={title}
      sx={{
        height: '100%',
        minHeight: isFigure ? 104 : 240,
        p: 2,
        position: 'relative',
        display: 'flex',
        flexDirection: 'column',
        borderRadius: 1.5,
        bgcolor: isFigure ? 'background.default' : undefined,
      }}
    >
      <Box
        sx={{
          display: 'flex',
          justifyContent: 'space-between',
          alignItems: 'baseline',
          gap: 1,
          mb: isFigure ? 0.25 : 1.25,
        }}
      >
        <Typography
          variant="subtitle2"
          component="h2"
          sx={isFigure ? { color: 'text.secondary', fontWeight: 500 } : {}}
        >
          {title}
        </Typography>
        {aside}
      </Box>
      {content()}
    </Paper>
  );
}
