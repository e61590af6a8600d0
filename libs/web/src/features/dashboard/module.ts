import SpaceDashboardOutlined from '@mui/icons-material/SpaceDashboardOutlined';
import { createElement } from 'react';
import { defineIntention } from '#client';
import type { Phrase } from '#core';
import { type Loader, tabView, type ViewProps, type WebModule } from '../../base/modules/web-module.js';
import type { Tile } from './tiles.js';

export interface Dashboard {
  readonly title: Phrase;
  readonly tiles: readonly Tile[];
}

const OVERVIEW: Phrase = { en: 'Overview', de: 'Übersicht', ru: 'Обзор' };
const OpenDashboard = defineIntention('OpenDashboard');

/** Declares the home page. Each user gets the tiles whose fields they may read. */
export function defineDashboard({
  title = OVERVIEW,
  tiles,
}: {
  title?: Phrase;
  tiles: readonly Tile[];
}): Dashboard {
  return { title, tiles };
}

export function dashboardModule({ title, tiles }: Dashboard): WebModule {
  const icon = SpaceDashboardOutlined;
  const load: Loader<ViewProps> = async () => {
    const { DashboardPage } = await import('./dashboard-page.js');
    return { default: () => createElement(DashboardPage, { title, tiles }) };
  };
  return {
    name: 'dashboard',
    views: [tabView(OpenDashboard, { path: '/', title, icon, load })],
    menu: [{ title, icon, open: OpenDashboard() }],
  };
}
