/** The look of the grid of panels. */

import { css } from "lit";

export const gridStyles = css`
  .frame {
    container-type: inline-size;
    overflow-x: auto;
  }
  /* Panels are 16:9 where there is room. A tall wall is narrowed, to fit the screen. */
  .grid {
    --dark-panel: color-mix(in srgb, var(--primary-text-color) 8%, var(--card-background-color));
    --edge: var(--state-inactive-color);
    --gap: clamp(3px, 30px / var(--columns), 7px);
    --seam: calc((1px - var(--gap)) / 2);
    --width: min(100cqw, max(var(--columns) * 64px, 110vh * var(--columns) / var(--rows)));
    --height: max(30px, var(--width) / var(--columns) * 9 / 16);
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(18px, 1fr));
    grid-template-rows: repeat(var(--rows), var(--height));
    gap: var(--gap);
    width: var(--width);
    margin-inline: auto;
    padding: 1px;
    direction: ltr;
  }
  .picture,
  .panel {
    border-radius: calc(var(--gap) + 2px);
  }
  /* A picture lies behind its panels, and shows between them as their seams. */
  .picture {
    background: color-mix(in srgb, var(--edge) 65%, var(--card-background-color));
    outline: 1px solid var(--edge);
  }
  .lit > .picture {
    --edge: var(--active);
  }

  .panel {
    --mdc-icon-size: 16px;
    container-type: size;
    position: relative;
    overflow: hidden;
    background: var(--dark-panel);
    line-height: 1.35;
  }
  .panel.lit {
    background: color-mix(in srgb, var(--active) 20%, var(--card-background-color));
  }
  /* Towards a neighbour in the same picture, a panel has square corners and closes the gap. */
  .panel.up {
    margin-top: var(--seam);
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .panel.down {
    margin-bottom: var(--seam);
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  .panel.left {
    margin-left: var(--seam);
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .panel.right {
    margin-right: var(--seam);
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .panel.problem {
    background: color-mix(in srgb, var(--error-color) 18%, var(--card-background-color));
    outline: 2px solid var(--error-color);
    outline-offset: -2px;
  }
  .panel.problem ha-icon {
    color: var(--error-color);
  }
  .panel.removed {
    border: 1px dashed;
    background: none;
    color: var(--secondary-text-color);
  }
  .panel:is([aria-pressed="true"], [aria-expanded="true"]) {
    background: color-mix(in srgb, var(--active) 50%, var(--card-background-color));
    outline: 3px solid var(--active);
    outline-offset: -3px;
  }
  .grid .panel.blinking {
    background: color-mix(in srgb, var(--warning-color) 55%, var(--card-background-color));
    outline: 3px solid var(--warning-color);
    outline-offset: -3px;
  }
  .frame .grid button.panel:focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }
  @media (hover: hover) {
    button.panel:hover {
      filter: brightness(0.94);
    }
  }

  .face {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    height: 100%;
    padding-inline: 4px;
    font-size: var(--small);
  }
  .face span {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* A long name loses its start, because its end tells the panels apart. */
  .name {
    direction: rtl;
  }
  .name,
  .number {
    font-weight: 500;
  }
  .status {
    display: flex;
    align-items: center;
    gap: 3px;
  }
  .number,
  .degrees,
  .short {
    display: none;
  }

  /* As a panel shrinks it drops icons, and then its name and words. Its tooltip has them all. */
  @container (height >= 54px) and (width < 135px) {
    .status ha-icon {
      display: none;
    }
  }
  @container (height < 54px) {
    .face {
      display: grid;
      grid-template:
        "number degrees" 1fr
        "status status" 1fr / auto auto;
      justify-content: space-between;
      padding: 2px 5px;
      font-size: 11px;
      line-height: 1.2;
    }
    .name,
    .details,
    .status > ha-icon + span {
      display: none;
    }
    .number,
    .degrees {
      display: block;
    }
    .status {
      --mdc-icon-size: 14px;
      grid-area: status;
      justify-content: center;
    }
  }
  @container (width < 48px) {
    .face {
      justify-content: center;
      padding: 0;
      font-size: 10px;
    }
    .degrees,
    .status > span:not(.short) {
      display: none;
    }
    .status .short {
      display: block;
    }
  }
`;
