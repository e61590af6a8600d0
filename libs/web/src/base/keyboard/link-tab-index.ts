import { createContext } from 'react';

/** It is -1 inside a grid, which is one tab stop whatever its cells hold. */
export const LinkTabIndex = createContext<number | undefined>(undefined);
