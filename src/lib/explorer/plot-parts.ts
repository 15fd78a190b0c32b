/* What the plot loads on demand. */
export { default as SweepPanel } from '../workbench/panels/SweepPanel.svelte';
export { default as Axes } from './Axes.svelte';
export { default as SweepTools } from './SweepTools.svelte';
