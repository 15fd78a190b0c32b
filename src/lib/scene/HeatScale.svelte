<script lang="ts">
  import { getTheme } from '../look/theme';
  import { HEAT_LEVELS } from './zones';

  const theme = getTheme();
</script>

<div
  class="scale picture"
  role="img"
  aria-label="Colour scale, from 5% to over 500% of the limit. Above 100% it is hatched."
>
  <span class="unit">%&nbsp;of limit</span>
  {#each HEAT_LEVELS as level, index (level)}
    <span>
      <i class:hatched={level >= 1} style:background-color={theme.palette.heat[index]}></i>{level * 100}
    </span>
  {/each}
</div>

<style>
  .scale {
    display: flex;
    color: var(--muted);
    font-size: 11px;
    line-height: 14px;
    print-color-adjust: exact;
  }
  .unit {
    align-self: center;
    margin-right: 6px;
  }
  i {
    display: block;
    width: 24px;
    height: 9px;
  }
  @container tools (max-width: 350px) {
    .unit {
      width: min-content;
      margin-right: 4px;
      line-height: 10px;
    }
    i {
      width: 19px;
    }
    .scale {
      font-size: 9px;
    }
  }
  @container tools (max-width: 300px) {
    .unit {
      margin-right: 2px;
    }
    i {
      width: 17px;
    }
    .scale {
      font-size: 8.5px;
    }
  }
  .hatched {
    background-image: repeating-linear-gradient(135deg, var(--over) 0 1px, transparent 1px 5px);
  }
</style>
