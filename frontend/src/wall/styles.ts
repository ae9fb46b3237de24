import { css } from "lit";

export const wallStyles = css`
  .frame {
    container-type: inline-size;
    overflow-x: auto;
  }
  /* Panels are 16:9 where there is room. A tall wall is narrowed, to fit the screen. */
  .grid {
    --dark-panel: color-mix(in srgb, var(--primary-text-color) 8%, var(--card-background-color));
    --gap: clamp(2px, 12px / var(--columns), 6px);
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
  .picture {
    background: var(--dark-panel);
    outline: 1px solid var(--state-inactive-color);
  }
  .lit > .picture {
    background: var(--active-fill);
    outline-color: var(--active);
  }

  .panel {
    --mdc-icon-size: 16px;
    container-type: size;
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    overflow: hidden;
    background: var(--dark-panel);
    line-height: 1.35;
  }
  .panel.lit {
    background: var(--active-fill);
  }
  .panel:where(.lit).shared {
    background: none;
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
  .frame .grid button.panel:is(:hover, :focus-visible) {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }

  .panel > span {
    max-width: 100%;
    padding-inline: 4px;
    font-size: var(--small);
  }
  .panel span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .panel > .name {
    font-size: inherit;
    font-weight: 500;
  }
  .status,
  .details {
    display: flex;
    flex: none;
    align-items: center;
    gap: 3px;
  }
  .short {
    display: none;
  }

  /* As a panel shrinks it drops its name, and then its words. Its tooltip keeps them all. */
  @container (height < 54px) {
    .panel > .name {
      display: none;
    }
    .panel > span {
      padding-inline: 1px;
      font-size: 11px;
      line-height: 1.2;
    }
    .panel .details > span:not(.short),
    .panel .status > ha-icon + span {
      display: none;
    }
    .details .short {
      display: block;
    }
  }
  @container (width < 48px) {
    .panel > span {
      padding: 0;
      font-size: 10px;
    }
    .panel .status > span:not(.short) {
      display: none;
    }
    .status .short {
      display: block;
      font-weight: 500;
      text-overflow: clip;
    }
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 12px;
  }
  .controls > * {
    flex: auto;
    min-width: 0;
  }
  .controls select {
    field-sizing: content;
  }
  .identify {
    padding-inline: 12px;
  }
  /* Its label sets its least width, so that a long one moves Identify to a row of its own. */
  .slider {
    position: relative;
    flex-grow: 3;
  }
  .slider input {
    position: absolute;
    width: 100%;
    height: 44px;
    margin: 0;
    border-radius: var(--radius);
    appearance: none;
    background:
      linear-gradient(to right, var(--active-fill) var(--filled), transparent 0),
      var(--fill);
    cursor: pointer;
    direction: ltr;
    touch-action: pan-y;
  }
  .slider input::-webkit-slider-thumb {
    width: 4px;
    height: 44px;
    appearance: none;
    opacity: 0;
  }
  .slider input::-moz-range-thumb {
    width: 4px;
    opacity: 0;
  }
  .slider > span {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    height: 44px;
    padding-inline: 12px;
    pointer-events: none;
  }
  .slider .secondary {
    flex: 1;
    font-size: inherit;
  }
  .slider .level {
    width: 3ch;
    text-align: end;
  }
  .slider :disabled + span {
    color: var(--disabled-text-color);
  }
`;
