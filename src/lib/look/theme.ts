import { createContext } from 'svelte';
import type { Palette } from './tokens';

/** The palette of the nearest `Themed`. */
export const [getTheme, setTheme] = createContext<{ readonly palette: Palette }>();
