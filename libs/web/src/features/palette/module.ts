import { defineModule } from '../../base/modules/web-module.js';
import { PaletteButton } from './palette-button.js';

/** The Ctrl+K palette. */
export const paletteModule = defineModule({ name: 'palette', header: [PaletteButton] });
