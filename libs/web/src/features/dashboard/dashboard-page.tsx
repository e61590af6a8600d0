import { Box, Typography } from '@mui/material';
import type { ComponentType, ReactNode } from 'react';
import { containerOf, dateFormat, type Phrase, wallClock } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useMe, useModel } from '../../base/session/context.js';
import { Empty } from '../../base/states/states.js';
import { BarTile } from './bar-tile.js';
import { FigureTile } from './figure-tile.js';
import { LineTile } from './line-tile.js';
import { ListTile } from './list-tile.js';
import { texts } from './texts.js';
import { canSee, type ShownTile } from './tile-access.js';
import type { Tile } from './tiles.js';

const VIEWS: Readonly<Record<Tile['kind'], ComponentType<{ tile: ShownTile }>>> = {
  figure: FigureTile,
  bar: BarTile,
  line: LineTile,
  list: ListTile,
};

export function DashboardPage({ title, tiles }: { title: Phrase; tiles: readonly Tile[] }): ReactNode {
  const t = useTexts(texts);
  const { say, locale, timeZone } = useLocale();
  const me = useMe();
  const model = useModel();
  const today = wallClock(Date.now(), timeZone).slice(0, 10);
  const dates = { today, startOfMonth: `${today.slice(0, 7)}-01`, startOfYear: `${today.slice(0, 4)}-01-01` };
  const shown = tiles
    .map(({ container, filter = {}, ...tile }, key) => ({
      ...tile,
      key,
      container: containerOf(model, container),
      filter: typeof filter === 'function' ? filter(dates) : filter,
    }))
    .filter((tile) => canSee(me, tile));
  if (!shown.length) return <Empty title={say(title)} hint={t('noTiles')} />;

  return (
    <Box sx={{ p: { xs: 1.5, sm: 3 }, width: '100%', maxWidth: 1500, mx: 'auto' }}>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'baseline', columnGap: 1.5, mb: 2 }}>
        <Typography variant="h1">{say(title)}</Typography>
        <Typography sx={{ color: 'text.secondary' }}>
          {dateFormat(locale, { dateStyle: 'full', timeZone }).format(Date.now())}
        </Typography>
      </Box>
      {/* Tiles grow into the room of those that the user may not see. */}
      <Box sx={{ display: 'flex', flexWrap: 'wrap', m: -0.75 }}>
        {shown.map((tile) => {
          const View = VIEWS[tile.kind];
          const narrow = tile.kind === 'figure' ? '50%' : '100%';
          const flexBasis = { xs: narrow, md: `${Math.floor((tile.width / 12) * 1000) / 10}%` };
          return (
            <Box key={tile.key} sx={{ flexGrow: 1, flexBasis, minWidth: 0, p: 0.75 }}>
              <View tile={tile} />
            </Box>
          );
        })}
      </Box>
    </Box>
  );
}
